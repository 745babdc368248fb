import { ESLint } from "eslint";
import glob from "fast-glob";
import { dirname } from "node:path";
import { describe, expect, test } from "vitest";

describe("ESLint", () => {
  const eslint = new ESLint();

  async function complaintsOf(filePath, code) {
    const [{ messages }] = await eslint.lintText(code, { filePath });
    return messages.map(({ message }) => message);
  }

  test.each([
    ["grammar/tokens/a.ts", "../scan/scanner.js"],
    ["grammar/a.ts", "../src/text/columns.js"],
    ["src/text/a.ts", "../format/format.js"],
    ["src/names/walk/a.ts", "../lookup/context.js"],
    ["src/format/check/a.ts", "../gaps/marks.js"],
    ["src/format/check/a.ts", "../print.js"],
    ["src/format/layout/a.ts", "../wrap/wrap.js"],
    ["src/format/a.ts", "../workspace/options.js"],
    ["src/workspace/deep/a.ts", "../../command/plan.js"],
    ["src/server/a.ts", "../command/plan.js"],
    ["src/command/a.ts", "../server/serve.js"],
    ["src/index.ts", "./command/plan.js"],
    ["src/bin/a.ts", "../../tools/corpus/main.js"],
  ])("does not let %s import %s", async (path, target) => {
    expect(await complaintsOf(path, `import "${target}";`)).toEqual([
      expect.stringContaining("may not import"),
    ]);
  });

  test.each([
    ["grammar/scan/a.ts", "../tokens/token.js"],
    ["src/command/deep/a.ts", "../plan.js"],
    ["src/server/a.ts", "../workspace/options.js"],
    ["src/index.ts", "./plugin/parser.js"],
    ["src/bin/a.ts", "../server/serve.js"],
    ["src/server/a.ts", "node:fs"],
  ])("lets %s import %s", async (path, target) => {
    expect(await complaintsOf(path, `import "${target}";`)).toEqual([]);
  });

  test.each([
    'import type { A } from "PATH"; export type B = A;',
    'export type B = import("PATH").A;',
    'export { a } from "PATH";',
    'export * from "PATH";',
    'void import("PATH");',
  ])("sees the import in %s", async (code) => {
    expect(await complaintsOf("src/text/a.ts", code.replace("PATH", "../lint/lint.js"))).toEqual([
      "src/text/** may not import src/lint/lint.ts. The order is in eslint.config.js.",
    ]);
  });

  test.each(["prettier", "node:fs"])("keeps %s out of the grammar", async (name) => {
    expect(await complaintsOf("grammar/a.ts", `import "${name}";`)).toHaveLength(1);
  });

  test("asks for a new folder's place in the order", async () => {
    expect(await complaintsOf("src/new/a.ts", "")).toEqual([expect.stringContaining("in no part")]);
  });
});

test("each folder can be read at a glance", () => {
  const LIMITS = { src: 3, grammar: 6 };
  const USUAL_LIMIT = 18;
  // A snapshot's two files count as one.
  const files = glob.sync(
    "{docs,editors,grammar,playground,scripts,snapshots,src,tests,tools}/**",
    {
      ignore: ["**/node_modules", "**/dist", "snapshots/**/*.out.*"],
    },
  );
  const counts = new Map();
  for (const folder of files.map(dirname)) counts.set(folder, (counts.get(folder) ?? 0) + 1);
  expect(counts.get("src/text")).toBeGreaterThan(0);
  const crowded = [...counts].filter(([folder, count]) => count > (LIMITS[folder] ?? USUAL_LIMIT));
  expect(crowded).toEqual([]);
});
