import { describe, expect, test } from "vitest";
import { projectWith } from "./project.js";

const optionsOf = (name, files) => projectWith(files).optionsOf(name);

test.each([
  ["indent_style = tab", { useTabs: true }],
  ["indent_size = tab", { useTabs: true }],
  ["indent_style = space|indent_size = tab", {}],
  ["indent_size = 4", { tabWidth: 4 }],
  ["tab_width = 8", { tabWidth: 8 }],
  ["indent_size = tab|tab_width = 8", { tabWidth: 8 }],
  ["indent_size = 4|tab_width = 8", { tabWidth: 8 }],
  ["indent_style = space|indent_size = 4|tab_width = 8", { tabWidth: 4 }],
  ["indent_style = space|tab_width = 8", { tabWidth: 8 }],
  ["indent_style = tab|indent_size = 4|tab_width = 8", { useTabs: true, tabWidth: 8 }],
  ["indent_style = tab|indent_size = 4", { useTabs: true, tabWidth: 4 }],
  ["max_line_length = 100", { printWidth: 100 }],
  ["max_line_length = off", { printWidth: Infinity }],
  ["end_of_line = lf", { endOfLine: "lf" }],
  ["end_of_line = crlf", { endOfLine: "crlf" }],
  ["end_of_line = cr", { endOfLine: "cr" }],
  ["  indent_size=4  ", { tabWidth: 4 }],
  ["# indent_size = 4|; max_line_length = 100", {}],
  ["indent_size = unset|max_line_length = unset|end_of_line = unset", {}],
  ["indent_size = 0|max_line_length = 0|charset = latin1", {}],
])("%s gives %j", async (lines, options) => {
  const text = `[*]\n${lines.replaceAll("|", "\n")}\n`;
  expect(await optionsOf("a.pas", { ".editorconfig": text })).toEqual(options);
});

test.each([
  ["*", ["a.pas", "src/.b.inc"], []],
  ["*.pas", ["a.pas", "src/sub/a.pas", ".hidden/.a.pas"], ["a.inc", "a.pas/b.inc"]],
  ["*.{pas,inc}", ["a.pas", "a.inc"], ["a.dpr"]],
  ["a{,.old}.pas", ["a.pas", "a.old.pas"], ["ab.pas"]],
  ["src/*.pas", ["src/a.pas"], ["a.pas", "src/sub/a.pas", "lib/src/a.pas"]],
  ["/a.pas", ["a.pas"], ["src/a.pas"]],
  ["src/**.pas", ["src/a.pas", "src/sub/deep/a.pas"], ["a.pas"]],
  ["src/**/a.pas", ["src/a.pas", "src/sub/a.pas"], ["a.pas"]],
  ["unit?.pas", ["unit1.pas"], ["unit12.pas"]],
  ["[!a].pas", ["b.pas"], ["a.pas"]],
  ["!a.pas", ["!a.pas"], ["b.pas"]],
  ["!src/a.pas", ["!src/a.pas"], ["b.pas"]],
  ["old (2)/*", ["old (2)/a.pas"], ["old 2/a.pas"]],
  ["\\[a\\].pas", ["[a].pas"], ["a.pas"]],
])("the section [%s] holds for %j, and not for %j", async (glob, matching, others) => {
  const { optionsOf } = projectWith({ ".editorconfig": `[${glob}]\nindent_size = 4` });
  for (const name of matching) expect(await optionsOf(name), name).toEqual({ tabWidth: 4 });
  for (const name of others) expect(await optionsOf(name), name).toEqual({});
});

test("a later section wins, and leaves the rest of an earlier one", async () => {
  const text = "[*]\nindent_size = 4\nmax_line_length = 99\n[*.pas]\nindent_size = 3\n";
  expect(await optionsOf("a.pas", { ".editorconfig": text })).toEqual({
    tabWidth: 3,
    printWidth: 99,
  });
});

test("a property above the first section holds for no file", async () => {
  expect(await optionsOf("a.pas", { ".editorconfig": "indent_size = 4\n[*]\n" })).toEqual({});
});

test("a section's paths count from its own file", async () => {
  const { optionsOf } = projectWith({ "src/.editorconfig": "[sub/*]\nindent_size = 4" });
  expect(await optionsOf("src/sub/a.pas")).toEqual({ tabWidth: 4 });
  expect(await optionsOf("sub/a.pas")).toEqual({});
});

describe("the file of a folder above", () => {
  const above = { ".editorconfig": "[*]\nindent_size = 8\nmax_line_length = 99" };
  const own = (preamble) => ({ "app/.editorconfig": `${preamble}\n[*]\nindent_size = 4` });

  test.each([
    ["without 'root'", own("")],
    ["after 'root = false'", own("root = false")],
    ["if 'root' stands in a section", own("[*.md]\nroot = true")],
  ])("fills in what the nearer leaves open, %s", async (_, files) => {
    const options = await optionsOf("app/src/a.pas", { ...above, ...files });
    expect(options).toEqual({ tabWidth: 4, printWidth: 99 });
  });

  test.each([
    ["'root = true'", own("root = true")],
    ["'ROOT=True'", own("ROOT=True")],
    ["git's root", { ...own(""), "app/.git/HEAD": "" }],
    ["Mercurial's root", { ...own(""), "app/.hg/requires": "" }],
  ])("does not count beyond %s", async (_, files) => {
    expect(await optionsOf("app/src/a.pas", { ...above, ...files })).toEqual({ tabWidth: 4 });
  });

  test("may ask for tabs, and the nearer for spaces", async () => {
    const files = {
      ".editorconfig": "[*]\nindent_style = tab",
      "app/.editorconfig": "[*]\nindent_style = space",
    };
    expect(await optionsOf("app/a.pas", files)).toEqual({});
  });
});
