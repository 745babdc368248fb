import { spawnSync } from "node:child_process";
import { formatWithCursor } from "prettier";
import { describe, expect, test } from "vitest";
import plugin from "../../src/index.js";
import { formatText, isOldPrettier, refusalOf } from "../support/format.js";

/** `|` marks the cursor, and `«` and `»` the selection. */
async function edit(marked, filepath = "sample.pas") {
  const offsetOf = (mark) =>
    marked.replace(new RegExp(`(?!\\${mark})[|«»]`, "g"), "").indexOf(mark);
  const range = marked.includes("«") ? { rangeStart: offsetOf("«"), rangeEnd: offsetOf("»") } : {};
  const options = { filepath, plugins: [plugin], cursorOffset: offsetOf("|"), ...range };
  const { formatted, cursorOffset } = await formatWithCursor(marked.replace(/[|«»]/g, ""), options);
  return cursorOffset < 0
    ? formatted
    : `${formatted.slice(0, cursorOffset)}|${formatted.slice(cursorOffset)}`;
}

describe("the cursor", () => {
  test.each([
    ["begin Total:=To|tal+1 end.", "begin\n  Total := To|tal + 1\nend.\n"],
    ["begin A;A;|A;A end.", "begin\n  A;\n  A;\n  |A;\n  A\nend.\n"],
    ["begin end.\n|", "begin\nend.\n|"],
    ["BEG|IN END.", "beg|in\nend.\n"],
    ["|begin end.", "|begin\nend.\n"],
    ["begin end.|", "begin\nend.|\n"],
    ["begin A; //no|te\nend.", "begin\n  A; // no|te\nend.\n"],
    ["begin\r\nA;\r\nB|C end.", "begin\r\n  A;\r\n  B|C\r\nend.\r\n"],
    ["\ufeffbegin A|B end.", "\ufeffbegin\n  A|B\nend.\n"],
  ])("stays on its token in %j", async (before, after) => {
    expect(await edit(before)).toBe(after);
  });

  test("stays between its tokens", async () => {
    expect(await edit("begin A  |  ; end.")).toBe("begin\n  A|;\nend.\n");
  });

  test("stays in place inside and outside a script's code", async () => {
    expect(await edit("[Code]\nvar A|B:Byte;\n[Files]\n", "a.iss")).toBe(
      "[Code]\nvar\n  A|B: Byte;\n[Files]\n",
    );
    expect(await edit("[Code]\nvar A:Byte;\n[Fi|les]\n", "a.iss")).toBe(
      "[Code]\nvar\n  A: Byte;\n[Fi|les]\n",
    );
  });
});

describe("a selection", () => {
  test.each([
    [
      "of statements",
      "begin\nA:=1;\nif B then begin\n«C:=2;D:=3;»\nend;\nend.",
      "begin\nA:=1;\nif B then begin\n    C := 2;\n    D := 3;\nend;\nend.",
    ],
    [
      "inside a statement",
      "begin\nA:=1;\nB:=«2»+3;\nC:=4\nend.",
      "begin\nA:=1;\n  B := 2 + 3;\nC:=4\nend.",
    ],
    ["of whole lines", "begin\nA:=1;\n«B:=2;\n»C:=4\nend.", "begin\nA:=1;\n  B := 2;\nC:=4\nend."],
    [
      "of a declaration",
      "var\nA:Byte;\n«B:Word;»\nbegin end.",
      "var\nA:Byte;\n  B: Word;\nbegin end.",
    ],
    [
      "of a routine",
      "«procedure A;begin end;»\nprocedure B;begin end;",
      "procedure A;\nbegin\nend;\nprocedure B;begin end;",
    ],
    [
      "with a comment",
      "begin\n«//note\nA:=1;»\nB:=2\nend.",
      "begin\n  // note\n  A := 1;\nB:=2\nend.",
    ],
    ["with CRLF", "begin\r\nA:=1;\r\n«B:=2;»\r\nend.", "begin\r\nA:=1;\r\n  B := 2;\r\nend."],
    ["in a list", "uses\n A,B,\n C,«D»,\n E,F;", "uses\n A,B,\n C, D,\n E,F;"],
    ["above the cursor", "begin\n«A:=1;»\nB|C:=2\nend.", "begin\n  A := 1;\nB|C:=2\nend."],
    ["of blanks", "begin\n« »A:=1\nend.", "begin\n A:=1\nend."],
  ])("%s is formatted alone", async (_, before, after) => {
    expect(await edit(before)).toBe(after);
  });

  test("in a script", async () => {
    expect(await edit("[Code]\nvar\n«A:Byte;»\nB:Word;\n[Files]\n", "a.iss")).toBe(
      "[Code]\nvar\n  A: Byte;\nB:Word;\n[Files]\n",
    );
  });

  test("in a file with a syntax error is refused", async () => {
    expect(
      (await refusalOf("begin A:=1; B:= end.", { rangeStart: 6, rangeEnd: 11 })).codeFrame,
    ).toContain("^");
  });
});

describe("pragmas", () => {
  test.each(["{ @format }", "// @prettier", "(* Licence *)\n(* @format *)"])(
    "%j satisfies requirePragma",
    async (pragma) => {
      expect(await formatText(`${pragma}\nA:=1`, { requirePragma: true })).toBe(
        `${pragma}\nA := 1\n`,
      );
    },
  );

  test("requirePragma leaves other files alone", async () => {
    expect(await formatText("A:=1 { @format }", { requirePragma: true })).toBe("A:=1 { @format }");
  });

  test.skipIf(isOldPrettier)("checkIgnorePragma leaves a marked file alone", async () => {
    expect(await formatText("{ @noformat } A:=1", { checkIgnorePragma: true })).toBe(
      "{ @noformat } A:=1",
    );
  });

  test.each([
    ["a.pas", "begin A:=1 end.", "{ @format }\n\nbegin\n  A := 1\nend.\n"],
    ["b.pas", "#!/bin/run\nA:=1", "#!/bin/run\n{ @format }\n\nA := 1\n"],
    ["a.inc", "{%MainUnit a.pp}\nA:=1", "{%MainUnit a.pp}\n{ @format }\n\nA := 1\n"],
    [
      "c.pas",
      "{%encoding cp1251}{%RunFlags BUILD-} A:=1",
      "{%encoding cp1251}{%RunFlags BUILD-} { @format }\n\nA := 1\n",
    ],
    ["b.iss", "#preproc builtin\n[Code]\n", "#preproc builtin\n; @format\n\n[Code]\n"],
    ["a.iss", "[Code]\nvar A:Byte;\n", "; @format\n\n[Code]\nvar\n  A: Byte;\n"],
  ])("insertPragma adds one to %s, once", async (filepath, input, output) => {
    expect(await formatText(input, { filepath, insertPragma: true })).toBe(output);
    expect(await formatText(output, { filepath, insertPragma: true })).toBe(output);
  });
});

test("--debug-check passes", () => {
  const command = [
    "node_modules/prettier/bin/prettier.cjs",
    "--plugin=./dist/index.js",
    "--debug-check",
    "snapshots/comments/comments.in.pas",
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toContain("comments.in.pas");
});

describe("a Markdown fence", () => {
  const fence = (tag, code) => `\`\`\`${tag}\n${code}\n\`\`\`\n`;
  const markdown = (text) => formatText(text, { filepath: "notes.md" });

  test.each(["pascal", "delphi", "objectpascal"])("tagged %s is formatted", async (tag) => {
    expect(await markdown(fence(tag, "if A then B:=1;"))).toBe(fence(tag, "if A then\n  B := 1;"));
  });

  test("in a list keeps the list's indentation", async () => {
    expect(await markdown("- Run:\n\n  ```pascal\n  A;\n\n  if B then C\n  ```\n")).toBe(
      "- Run:\n\n  ```pascal\n  A;\n\n  if B then\n    C\n  ```\n",
    );
  });

  test("that does not parse is left alone", async () => {
    expect(await markdown(fence("pascal", "if  A ..."))).toBe(fence("pascal", "if  A ..."));
  });
});

test("VS Code's language ids are declared", () => {
  expect(plugin.languages[0].vscodeLanguageIds).toEqual(["pascal", "objectpascal"]);
});
