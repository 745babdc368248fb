// The recipes in docs/editors.md, run as they are written there, with the executables.
import iconv from "iconv-lite";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { BROKEN, folderWith, MESSY, ROOT, TIDY } from "../command/support.js";
import { EXECUTABLES, onDriveZ, WINDOWS_NODE } from "./programs.js";

const PAGE = readFileSync(`${ROOT}docs/editors.md`, "utf8");
const fenced = (language) => new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "m").exec(PAGE)[1];

const crlf = (text) => text.replaceAll("\n", "\r\n");
const ansi = (text) => iconv.encode(text, "cp1252");

const UNTIDY = "program P;\nBEGIN\n  Say('😀',Here);\n  A:=1;\n    B := 2;\nEND.\n";
const FORMATTED = "program P;\n\nbegin\n    Say('😀', Here);\n    A := 1;\n    B := 2;\nend.\n";
const SELECTED = UNTIDY.replace("A:=1", "A := 1");

const PROJECT = {
  ".prettierrc": "tabWidth: 4\nendOfLine: crlf",
  "whole.pas": crlf(UNTIDY),
  "part.pas": crlf(UNTIDY),
  "ANSI.PAS": ansi(crlf("//Größe\nbegin end.\n")),
  "tools.dpk": "PACKAGE Tools;END.\r\n",
  "broken.pas": crlf(BROKEN),
};

/** Each editor's script takes the same steps, and writes what it saw to seen.json. */
function expectEditorToFormat(files, program, args) {
  const folder = folderWith({ ...PROJECT, ...files });
  const PATH = `${dirname(EXECUTABLES.Linux[0])}:${process.env.PATH}`;
  const env = { PATH, HOME: folder.root, LC_ALL: "C.UTF-8" };
  folder.must(program, args, { env });
  expect(folder.text("whole.pas")).toBe(crlf(FORMATTED));
  expect(folder.bytes("ANSI.PAS")).toEqual(ansi(crlf("// Größe\nbegin\nend.\n")));
  expect(folder.text("tools.dpk")).toBe(crlf("package Tools;\n\nend.\n"));
  expect(folder.text("broken.pas")).toBe(crlf(BROKEN));
  expect(JSON.parse(folder.text("seen.json"))).toEqual({
    error: expect.stringMatching(/^3: .*Expected/),
    cursorLine: expect.stringContaining("Here"),
    markedLine: "    B := 2;",
    selection: SELECTED,
  });
}

test("Neovim formats on save, formats a selection and shows an error", () => {
  const args = ["--headless", "-n", "-i", "NONE", "-u", "init.lua"];
  const steps = ["-c", `lua dofile(${JSON.stringify(`${ROOT}tests/hosts/neovim.lua`)})`];
  expectEditorToFormat({ "init.lua": fenced("lua") }, "nvim", [...args, ...steps, "-c", "cquit"]);
});

test("Emacs formats on save, formats a selection and shows an error", () => {
  const args = ["--batch", "-f", "package-initialize", "-l", "./init.el"];
  const steps = ["-l", `${ROOT}tests/hosts/emacs.el`];
  expectEditorToFormat({ "init.el": fenced("elisp") }, "emacs", [...args, ...steps]);
});

describe("Delphi's Tools menu", () => {
  const field = (name) => new RegExp(`^\\| ${name} +\\| \`(.*)\` +\\|$`, "m").exec(PAGE)[1];

  /** The IDE fills in its macros, and hands the line to Windows as it is, with no working folder. */
  const IDE = `
    const [program, parameters] = JSON.parse(require("node:fs").readFileSync(0, "utf8"));
    const options = { windowsVerbatimArguments: true, cwd: "C:/windows", stdio: "inherit" };
    require("node:child_process").spawnSync(program, [parameters], options);`;

  function chooseItem(folder, name) {
    const parameters = field("Parameters")
      .replace("$SAVE", "")
      .replace("$EDNAME", onDriveZ(folder.path(name)));
    const [wine, node] = WINDOWS_NODE;
    const input = JSON.stringify([field("Program"), parameters]);
    return folder.start(wine, [node, "-e", IDE], { input });
  }

  test("formats the unit by its project's configuration, or shows its error", () => {
    const tools = join(process.env.WINEPREFIX, "drive_c/Tools");
    mkdirSync(tools);
    symlinkSync(EXECUTABLES.Windows[1], join(tools, "prettier-pascal.exe"));
    const [unit, broken] = ["R&D (old)/Main Form.pas", "R&D (old)/Broken.pas"];
    const folder = folderWith({ ".prettierrc": "useTabs: true", [unit]: MESSY, [broken]: BROKEN });

    const quiet = chooseItem(folder, unit);
    expect(quiet.stdout).not.toContain("Press any key");
    expect(folder.text(unit), quiet.stderr).toBe(TIDY.replaceAll("  ", "\t"));
    const { stdout, stderr } = chooseItem(folder, broken);
    expect(stderr).toContain("Broken.pas:3:8: Expected");
    expect(stdout).toContain("Press any key");
    expect(folder.text(broken)).toBe(BROKEN);
  });
});
