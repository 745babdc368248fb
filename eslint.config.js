import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";
import { importOrder } from "./scripts/import-order.js";

/**
 * The parts of the source. Each may import only those on the lines above its own, types included.
 * So the check knows nothing of the printer, and only `src/bin` knows two of the three ways in.
 */
const PARTS = [
  ["grammar/tokens/**"],
  ["grammar/branches/**", "grammar/dialects/**"],
  ["grammar/scan/**"],
  ["grammar/rules/**"],
  ["grammar/views/**"],
  ["grammar/*.ts"],
  ["src/text/**", "src/remember.ts"],
  ["src/diagnosis/**", "src/names/{branches.ts,symbols/**}"],
  ["src/names/walk/**"],
  ["src/names/library/**"],
  ["src/names/lookup/**"],
  ["src/names/members/**"],
  ["src/names/*.ts"],
  ["src/format/check/**", "src/format/gaps/**"],
  ["src/format/layout/**", "src/format/verbatim/**"],
  ["src/format/comments/**", "src/format/wrap/**"],
  ["src/format/columns/**"],
  ["src/format/render/**"],
  ["src/format/*.ts"],
  ["src/format/partial/**", "src/lint/**"],
  ["src/workspace/**"],
  ["src/{index.ts,plugin/**}", "src/command/**", "src/server/**"],
  ["src/bin/**"],
];

export default defineConfig(
  { ignores: ["**/dist/", "build/", "release/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["grammar/**", "src/**", "playground/src/**", "editors/vscode/src/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["grammar/**", "src/**"],
    plugins: { local: { rules: { "import-order": importOrder(PARTS) } } },
    rules: { "local/import-order": "error" },
  },
  {
    files: ["grammar/**"],
    rules: {
      "no-restricted-imports": ["error", { patterns: ["prettier", "prettier/*", "node:*"] }],
    },
  },
);
