// Configuration files give the options that they give in Prettier.
import { resolveConfig } from "prettier";
import { expect, test } from "vitest";
import { Project } from "../../src/workspace/configuration/project.js";
import { DEFAULT_OPTIONS, pickOptions } from "../../src/workspace/options.js";
import { folderWith, MESSY } from "../command/support.js";

const PATHS = ["a.pas", "A.PAS", "b.inc", "s/a.pas", "s/t/u1.pas", "s/.x/(b).pas"];

async function expectSame(files) {
  const folder = folderWith(files);
  const project = new Project({ editorconfig: true, options: {} });
  for (const path of PATHS.map(folder.path)) {
    const theirs = await resolveConfig(path, { editorconfig: true, useCache: false });
    const { options } = await project.settingsOf(path);
    expect(options, path).toEqual({ ...DEFAULT_OPTIONS, ...pickOptions(theirs ?? {}) });
  }
}

test.each([
  ...["*", "**", "*.pas", "**.pas", "/*.pas", "s/*", "s/**", "s/**.pas", "./s/*.pas", "s/", ""],
  ...["*.{pas,inc}", "{a}.pas", "u{1..3}.pas", "[ab].*", "[!a].*", "?.pas", "!a.pas", "(b).pas"],
  ...["+(a|b).*", " *.pas ", "**/t/*", "s/**/a.pas"],
])("the section [%s]", (glob) => expectSame({ ".editorconfig": `[${glob}]\nindent_size = 4` }));

test.each([
  "indent_size = 4\n[Makefile] # needs tabs\nindent_style = tab",
  "indent_size = 4\nno value",
  "indent_size = 4\n[*.pas]\nindent_size = 3\n[*]\nindent_size = 5",
  "indent_size = 4 # four",
  "indent_size: 4",
  "; one\n# two\n  INDENT_SIZE=4\r\n",
  ...["tab", "unset", "0", "-1", "04", "4.0", "4.5", '"4"', ""].map(
    (size) => `indent_size = ${size}`,
  ),
  "indent_size = tab\ntab_width = 8",
  "indent_size = 3\ntab_width = 8",
  "indent_style = tab",
  "indent_style = Tab\nindent_size = 3\ntab_width = 8",
  "indent_style = space\nindent_size = 3\ntab_width = 8",
  "indent_style = space\nindent_size = tab\ntab_width = 8",
  ...["off", "OFF", "unset", "100", "1e2"].map((length) => `max_line_length = ${length}`),
  ...["CRLF", "cr", "native"].map((lineEnd) => `end_of_line = ${lineEnd}`),
])("the settings %j", (text) => expectSame({ ".editorconfig": `[*]\n${text}` }));

test.each([
  "root = true",
  "root = true # top",
  "ROOT = TRUE",
  "root = false",
  "[*]\nroot = true",
  "?",
])("a folder's .editorconfig that starts with %j", (start) =>
  expectSame({
    ".editorconfig": "[*]\nmax_line_length = 100\nindent_size = 3",
    "s/.editorconfig": `${start}\n[*.pas]\nindent_size = 4`,
  }),
);

test.each([".git", ".hg/store"])("a repository's root, marked by %s", (marker) =>
  expectSame({ ".editorconfig": "[*]\nindent_size = 3", [`s/${marker}`]: "" }),
);

const MERGE_KEY = "shared: &shared { tabWidth: 4 }\n<<: *shared";

test.each([
  MERGE_KEY,
  `%YAML 1.1\n---\n${MERGE_KEY}\nuseTabs: yes`,
  "shared: &shared { tabWidth: 4 }\noverrides:\n- files: a.pas\n  options: *shared",
  "shared: &shared { tabWidth: 4 }\noverrides:\n- files: a.pas\n  options: { <<: *shared }",
  "tabWidth: 010\nprintWidth: 0x40\nuseTabs: True",
  "# Nothing",
])("the YAML %j", (text) => expectSame({ ".prettierrc": text }));

test.each([
  [".editorconfig", "[*]\n\n[Makefile] # needs tabs", ".editorconfig:3: This line is neither"],
  [".editorconfig", "[*]\nno value", ".editorconfig:2: This line is neither"],
  [".prettierrc", MERGE_KEY, '"<<" has no effect'],
])("what Prettier passes over in %s gets a warning", (name, text, warning) => {
  const { status, stderr } = folderWith({ "a.pas": MESSY, [name]: text }).run(["a.pas"]);
  expect([status, stderr]).toEqual([0, expect.stringContaining(warning)]);
});
