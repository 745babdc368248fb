import { getFileInfo } from "prettier";
import { describe, expect, test } from "vitest";
import { snapshots } from "../support/snapshots.js";
import { each, folderWith, MESSY, ROOT, TIDY } from "./support.js";

const indented = (unit) => TIDY.replaceAll("  ", unit);

describe("the output is the plugin's", () => {
  const files = {
    ...Object.fromEntries(snapshots.map(({ name, input }) => [name, input])),
    "crlf.pas": "begin\r\nA; { two\r\nlines }\nend.",
    "cr.pas": "begin\rA;\rend.",
    "bom.pas": `\ufeff${MESSY}`,
    "empty.pas": "",
    "blank.pas": " \n\n",
    "only-bom.pas": "\ufeff",
    "marked.pas": `\ufeff{ @format }\r\n${MESSY}`,
    "unmarked.pas": `{ @noformat }\r\n${MESSY}`,
    "script.inc": "[Files]\r\nSource:  x\r\n[Code]\r\nprocedure P;begin end;\r\n",
  };

  test.each([
    "--no-use-tabs",
    "--print-width 40 --tab-width 4 --pascal-name-case preserve",
    "--use-tabs --insert-pragma",
    "--require-pragma --insert-pragma",
    "--check-ignore-pragma",
  ])("with %s", (flags) => {
    const [ours, theirs] = [folderWith(files), folderWith(files)];
    const args = ["--write", ...flags.split(" "), "."];
    const prettier = `${ROOT}node_modules/prettier/bin/prettier.cjs`;
    const plugin = ["--plugin", `${ROOT}dist/index.js`];
    const { status } = theirs.start(process.execPath, [prettier, ...plugin, ...args]);
    expect(ours.run(args).status).toBe(status);
    expect(ours.text("marked.pas")).not.toBe(files["marked.pas"]);
    for (const name of Object.keys(files)) expect(ours.text(name), name).toBe(theirs.text(name));
  });

  test("except that a script keeps its mixed line ends outside [Code]", () => {
    const around = (code) => `[Setup]\nA=b  \r\n\n[Code]\r\n${code}\n\n[Run]\rx`;
    const folder = folderWith({ "a.iss": around("procedure P;begin end;") });
    expect(folder.run(["a.iss"]).stdout).toBe(around("procedure P;\r\nbegin\r\nend;"));
  });
});

test.each([
  ["lf", "\n"],
  ["crlf", "\r\n"],
  ["cr", "\r"],
])("--end-of-line %s", (name, lineEnd) => {
  const { stdout } = folderWith({ "a.pas": `${MESSY}\r\n` }).run(["--end-of-line", name, "a.pas"]);
  expect(stdout).toBe(TIDY.replaceAll("\n", lineEnd));
});

test("the nearest .prettierrc applies, with its overrides", () => {
  const overrides = [{ files: "*.dpr", options: { useTabs: true } }];
  const folder = folderWith({
    ...each(["a.pas", "a.dpr", "sub/a.pas"], MESSY),
    ".prettierrc": JSON.stringify({ tabWidth: 4, plugins: ["not-installed"], overrides }),
    "sub/.prettierrc": "tabWidth: 3",
  });
  expect(folder.run(["."]).stdout).toBe(["\t", "    ", "   "].map(indented).join(""));
});

test.each([
  [[], "   ", "\r\n"],
  [["--tab-width", "5"], "     ", "\r\n"],
  [["--config", "other.json"], "\t", "\r\n"],
  [["--config", "other.json", "--no-use-tabs"], "    ", "\r\n"],
  [["--no-editorconfig"], "   ", "\n"],
  [["--no-config"], "  ", "\n"],
])("flags win over .prettierrc, and that over .editorconfig: %j", (flags, unit, lineEnd) => {
  const folder = folderWith({
    "a.pas": MESSY,
    ".editorconfig": "[*.pas]\nindent_size = 4\nend_of_line = crlf\nmax_line_length = off",
    ".prettierrc": "tabWidth: 3",
    "other.json": '{ "useTabs": true }',
  });
  expect(folder.run([...flags, "a.pas"]).stdout).toBe(indented(unit).replaceAll("\n", lineEnd));
});

test("the parser option makes a file Pascal, or takes it away", () => {
  const overrides = [
    { files: "*.p", options: { parser: "pascal" } },
    { files: "*.inc", options: { parser: "php" } },
  ];
  const folder = folderWith({
    "a.p": MESSY,
    "b.inc": "<?php",
    ".prettierrc": JSON.stringify({ overrides }),
  });
  expect(folder.run(["a.p", "."])).toMatchObject({ status: 0, stdout: TIDY });
});

test.each([
  ['{ "tabWidth": "four" }', 'tabWidth must be a whole number, not "four"'],
  ['{ "tabWidth": ', ""],
])("a bad .prettierrc is named once, and stops only its own files: %s", (content, message) => {
  const folder = folderWith({
    ...each(["bad/a.pas", "bad/b.pas", "good.pas"], MESSY),
    "bad/.prettierrc": content,
  });
  const { status, stderr } = folder.run(["--write", "."]);
  expect([status, folder.text("bad/a.pas"), folder.text("good.pas")]).toEqual([2, MESSY, TIDY]);
  expect(stderr.match(/\[error\].*/g)).toEqual([
    expect.stringContaining(`bad/.prettierrc: ${message}`),
  ]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

describe("ignore files", () => {
  const names = ["a.pas", "gen/b.pas", "lib/c.pas", "lib/keep.pas", "src/Old.pas", "src/gen/d.pas"];
  const files = {
    ...each(names, MESSY),
    ".gitignore": "/gen/\r\nold.*\r\n",
    ".prettierignore": "# Not ours\nlib/*\n!lib/keep.pas\n",
    "src/list": "gen",
  };

  test.each([[[".gitignore", ".prettierignore"]], [["src/list"]]])(
    "%j mean what they mean to Prettier",
    async (lists) => {
      const folder = folderWith(files);
      const expected = [];
      for (const name of names) {
        const info = await getFileInfo(folder.path(name), { ignorePath: lists.map(folder.path) });
        if (!info.ignored) expected.push(name);
      }
      expect(expected).not.toEqual(names);
      const flags = lists.length === 1 ? ["--ignore-path", lists[0]] : [];
      expect(folder.listed(...flags, ".")).toEqual(expected);
    },
  );

  test("hold for a file that is named, as a hook names it", () => {
    const folder = folderWith(files);
    expect(folder.run(["--write", "lib/c.pas"]).status).toBe(0);
    expect(folder.run(["lib/c.pas"])).toMatchObject({ status: 0, stdout: MESSY });
  });
});
