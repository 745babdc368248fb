import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { folderWith } from "../command/support.js";
import { projectIn, projectWith } from "./project.js";

const json = (settings) => ({ ".prettierrc": JSON.stringify(settings) });
const optionsOf = (name, files) => projectWith(files).optionsOf(name);

/** In the order in which Prettier looks for them, each with its text for a width. */
const FILES = Object.entries({
  "package.json": (width) => `{ "prettier": { "printWidth": ${width} } }`,
  "package.yaml": (width) => `prettier:\n  printWidth: ${width}`,
  ".prettierrc": (width) => `printWidth: ${width}`,
  ".prettierrc.json": (width) => `{ "printWidth": ${width} }`,
  ".prettierrc.yml": (width) => `printWidth: ${width}`,
  ".prettierrc.yaml": (width) => `printWidth: ${width}`,
  ".prettierrc.json5": (width) => `/* Ours */ { printWidth: ${width}, }`,
  ".prettierrc.js": (width) => `module.exports = { printWidth: ${width} };`,
  "prettier.config.js": (width) => `module.exports = { printWidth: ${width} };`,
  ".prettierrc.mjs": (width) => `export default { printWidth: ${width} };`,
  "prettier.config.mjs": (width) => `export default { printWidth: ${width} };`,
  ".prettierrc.cjs": (width) => `module.exports = { printWidth: ${width} };`,
  "prettier.config.cjs": (width) => `module.exports = { printWidth: ${width} };`,
  ".prettierrc.toml": (width) => `printWidth = ${width}`,
});

test.each(FILES.map(([name], at) => [name, at]))("%s wins over the later names", async (_, at) => {
  const files = FILES.map(([name, textFor], width) => [name, textFor(width)]).slice(at);
  expect(await optionsOf("src/a.pas", Object.fromEntries(files))).toEqual({ printWidth: at });
});

test.each([".prettierrc.ts", ".prettierrc.mts", "prettier.config.cts"])(
  "%s is found, and is a program",
  async (name) => {
    const { optionsOf } = projectWith({ [name]: "" }, { runsCode: false });
    await expect(optionsOf("a.pas")).rejects.toThrow(`${name}: This configuration is a program`);
  },
);

test.each([
  ["a package.json without the key", { "app/package.json": '{ "printWidth": 1 }' }],
  ["a package.json that is not JSON", { "app/package.json": "{" }],
  ["a package.json that holds null", { "app/package.json": "null" }],
  ["a folder with a configuration's name", { "app/.prettierrc/notes.txt": "" }],
])("the search goes on past %s", async (_, files) => {
  expect(await optionsOf("app/a.pas", { ...json({ tabWidth: 4 }), ...files })).toEqual({
    tabWidth: 4,
  });
});

test("the search goes on past a link that leads in a circle", async () => {
  const folder = folderWith({ ...json({ tabWidth: 4 }), "app/a.pas": "" });
  symlinkSync(".prettierrc", folder.path("app/.prettierrc"));
  expect(await projectIn(folder, {}).optionsOf("app/a.pas")).toEqual({ tabWidth: 4 });
});

test.each(["", "# Nothing yet", "null", "{}"])("%j ends the search in silence", async (text) => {
  const project = projectWith({ ...json({ tabWidth: 4 }), "app/.prettierrc": text });
  expect([await project.optionsOf("app/a.pas"), project.hints]).toEqual([{}, []]);
});

test("a file may name a module that has the settings", async () => {
  const files = { ".prettierrc": '"./my style.cjs"', "my style.cjs": "exports.tabWidth = 4;" };
  expect(await optionsOf("a.pas", files)).toEqual({ tabWidth: 4 });
});

test("a program's settings leave .editorconfig to its own flag", async () => {
  const files = {
    ".prettierrc.cjs": "exports.tabWidth = 4;",
    ".editorconfig": "[*]\nend_of_line=cr",
  };
  const { optionsOf } = projectWith(files, { editorconfig: false });
  expect(await optionsOf("a.pas")).toEqual({ tabWidth: 4 });
});

test.each([
  ["printWidth", 0],
  ["tabWidth", 0],
  ["useTabs", true],
  ["pascalNameCase", "preserve"],
  ["endOfLine", "lf"],
  ["endOfLine", "cr"],
  ["requirePragma", true],
  ["insertPragma", true],
  ["checkIgnorePragma", true],
])("%s may be %j", async (name, value) => {
  expect(await optionsOf("a.pas", json({ [name]: value }))).toEqual({ [name]: value });
});

test("each option may be set to its default", async () => {
  const off = {
    useTabs: false,
    requirePragma: false,
    insertPragma: false,
    checkIgnorePragma: false,
  };
  const settings = { ...off, pascalNameCase: "declared", endOfLine: "auto" };
  expect(await optionsOf("a.pas", json(settings))).toEqual({});
});

describe("an override", () => {
  test.each([
    [{ files: "*.pas" }, ["a.pas", "src/.a.pas"], ["a.inc"]],
    [{ files: ["*.inc", "*.dpr"] }, ["a.inc", "a.dpr"], ["a.pas"]],
    [{ files: "src/*" }, ["src/a.pas"], ["a.pas", "lib/src/a.pas", "src/sub/a.pas"]],
    [{ files: ".\\src\\a.pas" }, ["src/a.pas"], ["a.pas"]],
    [{ files: "*.pas", excludeFiles: "old*" }, ["a.pas"], ["src/old.pas"]],
    [{ files: "src/**", excludeFiles: ["src/gen/**"] }, ["src/a.pas"], ["src/gen/a.pas"]],
  ])("with %j holds for %j, and not for %j", async (patterns, matching, others) => {
    const { optionsOf, hints } = projectWith(
      json({ overrides: [{ ...patterns, options: { tabWidth: 4 } }] }),
    );
    for (const name of matching) expect(await optionsOf(name), name).toEqual({ tabWidth: 4 });
    for (const name of others) expect(await optionsOf(name), name).toEqual({});
    expect(hints).toEqual([]);
  });

  test("wins over the settings and over an earlier override", async () => {
    const overrides = [
      { files: "*", options: { tabWidth: 4, printWidth: 90 } },
      { files: "*" },
      { files: "*", options: { tabWidth: 8 } },
    ];
    const options = await optionsOf("a.pas", json({ tabWidth: 3, useTabs: true, overrides }));
    expect(options).toEqual({ tabWidth: 8, printWidth: 90, useTabs: true });
  });

  test.each([[["*.pas"]], [[null]], [[[]]], [[{}]], [[{ files: "" }]], [[{ files: [1] }]], ["*"]])(
    "of the form %j is refused with an example",
    async (overrides) => {
      await expect(optionsOf("a.pas", json({ overrides }))).rejects.toThrow(
        '.prettierrc: overrides must be a list such as [{ "files": "*.inc", "options": {',
      );
    },
  );
});

test.each([
  [".prettierrc", "tabWidth: -1", /tabWidth must be a whole number, not -1\.$/],
  [".prettierrc", "printWidth: 1.5", /printWidth must be a whole number, not 1\.5\.$/],
  [".prettierrc", "useTabs: 1", /useTabs must be true or false, not 1\.$/],
  [".prettierrc", 'useTabs: "TRUE"', /not "TRUE"\. Write it without quotes\.$/],
  [".prettierrc", 'useTabs: "1"', /not "1"\.$/],
  [".prettierrc", "pascalEncoding: klingon", /must be the name of an encoding, such as shift_jis/],
  [".prettierrc", "100", /must be an object, such as .*, not 100\.$/],
  [".prettierrc", "missing-module", /\nIt must name a module, or be an object such as/],
  [".prettierrc", '{ "overrides": [{ "files": "src\\main.pas" }] }', /\nIn a path, write \/ /],
  [".prettierrc.json", "tabWidth: 4", /This is not JSON: invalid character 'a' at 1:2\.$/],
  [".prettierrc.cjs", 'throw new Error("Broken");', /\.prettierrc\.cjs: Broken$/],
])("%s with %j is refused", async (name, text, message) => {
  await expect(optionsOf("a.pas", { [name]: text })).rejects.toThrow(message);
});

describe("a hint", () => {
  async function hintsFor(name, text) {
    const { optionsOf, hints } = projectWith({ [name]: text });
    await optionsOf("a.pas");
    return hints.join("\n");
  }

  test.each([
    [".prettierrc", "TabWidth: 4", 'Did you mean "tabWidth"?'],
    [".prettierrc", "prnitWidth: 90", 'Did you mean "printWidth"?'],
    [".prettierrc", "parsre: pascal", 'Did you mean "parser"?'],
    [".prettierrc", "plugin: []", 'Did you mean "plugins"?'],
    [".prettierrc", "override: []", 'Did you mean "overrides"?'],
    [".prettierrc", "overrides: [{ files: a, excludeFile: b }]", 'Did you mean "excludeFiles"?'],
    [".prettierrc", "overrides: [{ files: a, file: b }]", 'Did you mean "files"?'],
    [".prettierrc.cjs", "exports.tabwidth = 4;", 'Did you mean "tabWidth"?'],
    [".prettierrc", "false", "must be an object"],
    [".prettierrc", '// Ours\n{ "tabWidth": 4 }', "Start a comment with #"],
  ])("is given for %s with %j", async (name, text, hint) => {
    expect(await hintsFor(name, text)).toContain(hint);
  });

  test.each([
    [".prettierrc.json5", "// Ours\n{ tabWidth: 4 }"],
    [".prettierrc", "{ tabWidth: 4 } # See https://example.invalid"],
    [".prettierrc", "$schema: https://example.invalid"],
    [".prettierrc", "{ $schema: 'https://example.invalid' }"],
  ])("is not given for %s with %j", async (name, text) => {
    expect(await hintsFor(name, text)).toBe("");
  });
});
