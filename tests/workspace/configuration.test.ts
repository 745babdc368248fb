import { describe, expect, test } from "vitest";
import { snapshots } from "../support/snapshots.js";
import { each, folderWith, MESSY, ROOT, TIDY, utf16 } from "../command/support.js";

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
    expect(folder.run(["a.iss"]).stdout).toBe(around("procedure P;\nbegin\nend;"));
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

describe.each([
  ["UTF-16", utf16],
  ["a byte order mark", (text) => `\ufeff${text}`],
  ["ANSI", (text) => Buffer.from(text, "latin1")],
])("as Windows saves it, with CRLF and %s", (_, saved) => {
  test.each([
    [
      ".prettierrc",
      "# Caf\u00e9\r\noverrides:\r\n- files: src\\a.pas\r\n  options: { tabWidth: 4 }",
    ],
    [".prettierrc.json", '{\r\n"tabWidth": 4\r\n}'],
    [".editorconfig", "[src\\a.pas]\r\n# Caf\u00e9\r\nindent_size = 4\r\n"],
  ])("%s is read", (name, text) => {
    const folder = folderWith({ "src/a.pas": MESSY, [name]: saved(text) });
    expect(folder.run(["."])).toMatchObject({ stdout: indented("    "), stderr: "" });
  });
});

test.each([
  [["--end-of-line", "CRLF"], {}],
  [[], { ".prettierrc": '{ "endOfLine": "CRLF", "pascalNameCase": "Preserve" }' }],
  [[], { ".editorconfig": "[*]\nEnd_Of_Line = CRLF" }],
  [[], { ".editorconfig": '[*]\nend_of_line = "crlf"' }],
  [["--config", "STYLE.TOML"], { "STYLE.TOML": 'endOfLine = "crlf"' }],
])("a value holds however it is spelled: %j %j", (flags, files) => {
  const { stdout } = folderWith({ "a.pas": MESSY, ...files }).run([...flags, "a.pas"]);
  expect(stdout).toBe(TIDY.replaceAll("\n", "\r\n"));
});

test("an override's `pascal` leaves an include file with [Code] a script", () => {
  const overrides = [{ files: "*.inc", options: { parser: "pascal" } }];
  const folder = folderWith({
    "a.inc": "[Code]\nvar A:Byte;\n",
    ".prettierrc": JSON.stringify({ overrides }),
  });
  expect(folder.run(["a.inc"]).stdout).toBe("[Code]\nvar\n  A: Byte;\n");
});

test("a configuration is read once, however many files and folders it holds for", () => {
  const folder = folderWith({
    ...each(["a.pas", "b.pas", "sub/a.pas"], MESSY),
    ".prettierrc": "tabWidth: 4",
  });
  const spy = `import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    const { readFileSync } = fs;
    fs.readFileSync = (path, ...rest) => (console.error(path), readFileSync(path, ...rest));
    syncBuiltinESMExports();`;
  folder.write("spy.mjs", spy);
  const { stderr } = folder.run(["."], { env: { NODE_OPTIONS: "--import ./spy.mjs" } });
  expect(stderr.match(/\.prettierrc$/gm)).toHaveLength(1);
});
