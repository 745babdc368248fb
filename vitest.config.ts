import { defineConfig } from "vitest/config";

const COMMON = {
  // By default one core is left free, which on two doubles the time.
  maxWorkers: "100%",
  testTimeout: 120_000,
  hookTimeout: 300_000,
};

const ALL = { include: ["tests/**/*.test.ts"], exclude: ["tests/hosts/"] };

/** `npm run test:quick`: the tests that notice the most for their time. */
const QUICK = [
  {
    // These share one copy of the formatter, so none may mock a module or use `folderWith`.
    name: "shared",
    isolate: false,
    include: [
      "tests/{comments,diagnosis,lint,names,scanner}/*.test.ts",
      "tests/format/{check-rules,columns,explain,partial-lists,snapshots,wrapping}.test.ts",
      "tests/grammar/{errors,grammar}.test.ts",
      "tests/plugin/{editors,files-as-saved}.test.ts",
      "tests/repository/docs.test.ts",
      "tests/server/{edits,reader}.test.ts",
      "tests/workspace/encoding-{detection,guess}.test.ts",
    ],
  },
  {
    name: "isolated",
    include: [
      "tests/format/check.test.ts",
      "tests/server/{formatting,stored-document}.test.ts",
      "tests/workspace/{double-byte-encodings,file-systems,writing}.test.ts",
      "tests/workspace/{editorconfig-rules,ignore-patterns,prettierrc}.test.ts",
    ],
  },
];

export default defineConfig(({ mode }) => ({
  test:
    mode === "quick"
      ? { ...COMMON, projects: QUICK.map((test) => ({ test: { ...COMMON, ...test } })) }
      : { ...COMMON, ...ALL },
}));
