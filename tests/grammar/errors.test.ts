import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { parseSource } from "../../grammar/source.js";
import { DEFAULT_STYLE } from "../../src/format/format-code.js";
import { format } from "../../src/format/format.js";
import { keptBranches } from "../../src/format/kept-branches.js";
import { refusalOf } from "../support/format.js";

test.each([
  ["begin\n  A := 1\n  B := 2;\nend.", "A ';' is missing after '1'. (2:9)"],
  ["begin\n  A := ;\nend.", "Expected an expression but found ';'. (2:8)"],
  ["begin\n  if A do B;\nend.", "Expected 'then' but found 'do'. (2:8)"],
  ["begin\n  Send(A, B;\nend.", "Expected ',' or ')' but found ';'. (2:12)"],
  ["begin\n  A := (1 + 2;\n  B := 3;\nend.", "Expected ',' or ')' but found ';'. (2:14)"],
  ["program P;\nvar A: ;\nbegin end.", "Expected a type but found ';'. (2:8)"],
  ["program P;\nvar A Integer;\nbegin end.", "Expected ':' or '=' but found 'Integer'. (2:7)"],
  ["program P;\nvar A: Byte\n  Name: string;\nbegin end.", "A ';' is missing after 'Byte'. (2:12)"],
  ["program P;\nbegin\nA;\n", "Expected ';' or 'end' but found the end of the file. (4:1)"],
  [
    "program P;\nbegin\n  try A; end;\nend.",
    "Expected ';', 'except' or 'finally' but found 'end'. (3:10)",
  ],
  ["unit U;\ninterface\nend", "Expected '.' but found the end of the file. (3:4)"],
  ["begin\n  A := 'abc;\nend.", `Unclosed string: expected "'" before the end of the line. (2:8)`],
  ["begin\n  A := '''\n  abc;\nend.", `Unclosed string`],
  ["begin\n  { note\nend.", "Unclosed comment: expected '}' before the end of the file. (2:3)"],
  ["begin\n  (* note\nend.", "Unclosed comment: expected '*)' before the end of the file. (2:3)"],
  [
    "begin\n{$IFDEF A}\nB;\nend.",
    "Unclosed conditional: expected {$ENDIF} before the end of the file. (2:1)",
  ],
  ["begin\n{$ENDIF}\nend.", "Found {$ENDIF} with no conditional open. (2:1)"],
  ["begin\n{$IFDEF A} B C {$ELSE} D E {$ENDIF}\nend.", "Expected ';' or 'end' but found"],
  ["begin\n  A;\n\x1a\n  B;\nend.", "Ctrl-Z"],
])("refuses %j", async (input, message) => {
  const error = await refusalOf(input);
  expect(error.message).toContain(message);
  expect(error.codeFrame).toContain("^");
});

test("a missing end is found at the next method", async () => {
  const input =
    "unit U; interface implementation\nprocedure T.A; begin if B then begin end;\nprocedure T.C; begin end;\nend.";
  expect(() => parseSource(input, false)).toThrow("Expected ';' or 'end' but found 'procedure'.");
});

test("an error in an Inno Setup script has its place in the whole script", async () => {
  const input =
    "[Setup]\nA=1\n[Code]\nprocedure A; begin end;\n[Files]\n\n[Code]\n\nprocedure B;\nbegin if end;\n";
  expect((await refusalOf(input, { filepath: "a.iss" })).message).toContain("found 'end'. (10:10)");
});

test("a branch that does not parse is recorded with its line", () => {
  const input = "begin\nA;\n{$IFDEF Old}\nnot Pascal at all,\nnor this\n{$ENDIF}\nend.";
  expect(keptBranches(format(input, "pascal", DEFAULT_STYLE))).toMatchObject([
    { line: 3, lineCount: 2 },
  ]);
});

describe("prettier --write", () => {
  const folder = mkdtempSync(join(tmpdir(), "pascal-errors-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  function write(bytes) {
    const path = join(folder, "unit.pas");
    writeFileSync(path, bytes);
    const command = [
      "node_modules/prettier/bin/prettier.cjs",
      "--plugin=./dist/index.js",
      "--write",
      path,
    ];
    return {
      ...spawnSync(process.execPath, command, { encoding: "utf8" }),
      after: readFileSync(path),
    };
  }

  test.each([
    ["a syntax error", Buffer.from("begin  A := ; end."), /Expected an expression[^]*\^/],
    [
      "ANSI",
      Buffer.from("begin  A := 'Wärme' end.", "latin1"),
      /encoding is not UTF-8[^]*prettier-pascal/,
    ],
    [
      "UTF-16 LE",
      Buffer.from("\ufeffbegin  end.", "utf16le"),
      /encoding is UTF-16[^]*prettier-pascal/,
    ],
    ["UTF-16 BE", Buffer.from("\ufeffbegin  end.", "utf16le").swap16(), /encoding is UTF-16/],
    ["UTF-16 without a mark", Buffer.from("begin  end.", "utf16le"), /encoding is UTF-16/],
  ])("leaves a file with %s untouched", (_, bytes, message) => {
    const { status, stderr, after } = write(bytes);
    expect(status).toBe(2);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\S* +at /m);
    expect(after).toEqual(bytes);
  });

  test("formats UTF-8 that really holds U+FFFD", () => {
    expect(write("begin  A := '\ufffd' end.").after.toString()).toBe(
      "begin\n  A := '\ufffd'\nend.\n",
    );
  });
});
