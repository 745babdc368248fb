import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DEFAULT_STYLE } from "../../src/format/format-code.js";
import { format } from "../../src/format/format.js";
import { formatLines } from "../../src/format/partial/format-parts.js";
import { formatMarked } from "../support/marked-lines.js";
import { snapshots } from "../support/snapshots.js";

describe("what a line takes with it", () => {
  test.each([
    [
      "its statement",
      "begin\n  A:=1;  \n>  B:=2;  \n  C:=3\nend.",
      "begin\n  A:=1;  \n  B := 2;\n  C:=3\nend.",
    ],
    [
      "the rest of a statement",
      "begin\n  Run(A,\n>  B,\n  C);\n  D:=1\nend.",
      "begin\n  Run(A, B, C);\n  D:=1\nend.",
    ],
    [
      "whatever shares a line with that statement",
      "begin\n>  Run(A,\n  B);C:=1;\n  D:=1\nend.",
      "begin\n  Run(A, B);\n  C := 1;\n  D:=1\nend.",
    ],
    [
      "a heading without its body",
      ">PROCEDURE P(A:byte);\nVAR I:byte;\nBEGIN\n  I:=A\nEND;",
      "procedure P(A: Byte);\nVAR I:byte;\nBEGIN\n  I:=A\nEND;",
    ],
    [
      "a condition without the statements under it",
      "begin\n  IF A AND\n>  B>1 THEN BEGIN\n    C:=1;\n  END;\nend.",
      "begin\n  if A and B > 1 then\n  begin\n    C:=1;\n  END;\nend.",
    ],
    [
      "a member without its class",
      "type\n  TA=CLASS\n    FA:byte;\n>    FB:byte;\n  END;",
      "type\n  TA=CLASS\n    FA:byte;\n    FB: Byte;\n  END;",
    ],
    [
      "the condition of `until` without the loop",
      "begin\n  repeat\n    A:=1;\n  until A and // B\n>  C;\nend.",
      "begin\n  repeat\n    A:=1;\n  until A and // B\n    C;\nend.",
    ],
    [
      "the line that goes on with its comment",
      "begin\n  A;\n>      B:=1; // one\n            // two\n  C:=1;\nend.",
      "begin\n  A;\n  B := 1; // one\n          // two\n  C:=1;\nend.",
    ],
    [
      "the line whose comment it goes on with",
      "begin\n  A;\n      B:=1; // one\n>            // two\n  C:=1;\nend.",
      "begin\n  A;\n  B := 1; // one\n          // two\n  C:=1;\nend.",
    ],
    [
      "the closing bracket of a table that holds statements",
      "begin\n  A;\n>      Run([\n      Later(procedure begin B end)\n      ]);\nend.",
      "begin\n  A;\n  Run([\n    Later(\n      procedure\n      begin\n        B\n      end)\n  ]);\nend.",
    ],
    [
      "a statement of an anonymous method without the call",
      "begin\n  Run(1,procedure begin\n    A:=1;\n>    B:=2;\n  end);\nend.",
      "begin\n  Run(1,procedure begin\n    A:=1;\n    B := 2;\n  end);\nend.",
    ],
    [
      "a statement in a later branch",
      "begin\n{$ifdef A}\n  B:=1;\n{$else}\n>  B:=2;\n{$endif}\nend.",
      "begin\n{$ifdef A}\n  B:=1;\n{$else}\n  B := 2;\n{$endif}\nend.",
    ],
    [
      "the `{$ENDIF}` of a conditional that ends the declaration",
      "const A=\n  {$ifdef A}\n>  B;\n  {$else}\n  C;\n  {$endif}\nvar D:Byte;",
      "const\n  A =\n{$IFDEF A}\n    B;\n{$ELSE}\n    C;\n{$ENDIF}\nvar D:Byte;",
    ],
    [
      "the statement that it is blank in",
      "begin\n  Run(A,\n>\n  B);\nend.",
      "begin\n  Run(A, B);\nend.",
    ],
    ["a comment alone", "begin\n>  //note\n  A:=1\nend.", "begin\n  // note\n  A:=1\nend."],
    [
      "blank lines, but only chosen ones",
      "begin\n  A;\n\n\n>  B;\n>\n>\n  C;\nend.",
      "begin\n  A;\n\n\n  B;\n\n  C;\nend.",
    ],
    [
      "nothing that the author asked to keep",
      "begin\n  // prettier-ignore\n>  A  :=  1;\nend.",
      "begin\n  // prettier-ignore\n  A  :=  1;\nend.",
    ],
  ])("%s", (_, before, after) => {
    expect(formatMarked(before)).toBe(after);
  });
});

describe("among unformatted code, a statement is indented", () => {
  test.each([
    [
      "like its neighbours",
      "begin\n    A:=1;\n>B:=2;\nend.",
      "begin\n    A:=1;\n    B := 2;\nend.",
    ],
    ["with their tabs", "begin\n>B:=2;\n\tA:=1;\nend.", "begin\n\tB := 2;\n\tA:=1;\nend."],
    [
      "with its own parts one level in",
      "begin\n    A:=1;\n>    if B then C else D;\nend.",
      "begin\n    A:=1;\n    if B then\n      C\n    else\n      D;\nend.",
    ],
    [
      "by the style, if they are not",
      "begin\nA:=1;\n>B:=2;\nend.",
      "begin\nA:=1;\n  B := 2;\nend.",
    ],
    ["by the style, if it has none", "begin\n>       B:=2;\nend.", "begin\n  B := 2;\nend."],
    [
      "as it is, under a line that is off the style",
      "begin\n    if A then\n>        B:=2;\nend.",
      "begin\n    if A then\n        B := 2;\nend.",
    ],
    [
      "under a declaration beside its keyword",
      "var A:Byte;\n>    B:Byte;\n",
      "var A:Byte;\n    B: Byte;\n",
    ],
    [
      "like its `begin`, if it is an `end`",
      "begin\n  if A then\n    BEGIN\n    B;\n>  END;\nend.",
      "begin\n  if A then\n    BEGIN\n    B;\n    end;\nend.",
    ],
    [
      "like its `{$ENDIF}`, if it is an `{$IFDEF}`",
      "begin\n>  {$ifdef A}\n  B;\n  {$endif}\nend.",
      "begin\n  {$IFDEF A}\n  B;\n  {$endif}\nend.",
    ],
    [
      "not like an `{$IFDEF}` that starts a line of code, if it is the `{$ENDIF}`",
      "begin\n  case A of\n    {$IFDEF B}1:\n      begin\n      end;\n>{$ENDIF}\n  end;\nend.",
      "begin\n  case A of\n    {$IFDEF B}1:\n      begin\n      end;\n{$ENDIF}\n  end;\nend.",
    ],
    [
      "as it is, if it is another directive",
      "begin\n    A;\n>    {$q-}\n    B;\n    {$q+}\nend.",
      "begin\n    A;\n    {$Q-}\n    B;\n    {$q+}\nend.",
    ],
    [
      "not at all, if it is a banner between indented routines",
      "  procedure A; forward;\n>{Banner}\n  procedure B; forward;",
      "  procedure A; forward;\n{ Banner }\n  procedure B; forward;",
    ],
    [
      "not at all, if it is one line of a comment at the margin",
      "begin\n  A;\n// One\n>//two\n  B;\nend.",
      "begin\n  A;\n// One\n// two\n  B;\nend.",
    ],
    [
      "like the next visibility section",
      "type\n  TA=class\n>    PRIVATE\n      FA:Byte;\n    public\n      B:Byte;\n  end;",
      "type\n  TA=class\n    private\n      FA:Byte;\n    public\n      B:Byte;\n  end;",
    ],
    [
      "with all the lines of a comment or a string",
      "begin\n    A;\n>{ One\n  two }\n>S:='''\n x\n ''';\nend.",
      "begin\n    A;\n    { One\n      two }\n    S := '''\n      x\n      ''';\nend.",
    ],
  ])("%s", (_, before, after) => {
    expect(formatMarked(before)).toBe(after);
  });

  test("and still keeps to the margin", () => {
    const before = "begin\n          A;\n>Run(First,Second,Third);\nend.";
    const lines = formatMarked(before, { printWidth: 30 }).split("\n");
    expect(lines[2]).toMatch(/^ {10}Run\(/);
    expect(lines.filter((line) => line.length > 30)).toEqual([]);
  });
});

test("other lines keep their own line ends", () => {
  expect(formatMarked("begin\n  A:=1;\r\n>  B;C;\r\n  D:=1;\rend.")).toBe(
    "begin\n  A:=1;\r\n  B;\r\n  C;\r\n  D:=1;\rend.",
  );
});

test("lines of a script count from the top of the file", () => {
  const script = (line) => `[Setup]\nA=b\n[Code]\nvar\n  A:Byte;\n${line}\n[Files]\n`;
  expect(formatMarked(script(">  B:Byte;"), { language: "inno-setup" })).toBe(script("  B: Byte;"));
});

describe.each(snapshots.map(({ name, input }) => [name, input]))("%s", (name, input) => {
  const language = name.endsWith(".iss") ? "inno-setup" : "pascal";
  const text = input.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const whole = (code) => format(code, language, DEFAULT_STYLE).text;
  const some = (code, lines) => formatLines(code, language, DEFAULT_STYLE, lines).text;

  test("all lines give the whole file's output", () => {
    expect(some(text, [{ first: 1, last: Infinity }])).toBe(whole(text));
  });

  test("lines of that output that are pushed aside come back", () => {
    const formatted = whole(text);
    const lines = formatted.split("\n");
    const first = fc.integer({ min: 1, max: lines.length });
    fc.assert(
      fc.property(first, fc.nat(3), (first, more) => {
        const isChosen = (index) => index + 1 >= first && index + 1 <= first + more;
        const pushed = lines.map((line, at) =>
          isChosen(at) ? line.replace(/^(?!#!|$)/, "   ") : line,
        );
        // Inside a comment or assembler, the formatter keeps the author's indentation.
        if (whole(pushed.join("\n")) !== formatted) return;
        expect(some(pushed.join("\n"), [{ first, last: first + more }])).toBe(formatted);
      }),
      { seed: 1, numRuns: 8 },
    );
  });

  test("any lines of that output stay as they are", () => {
    const formatted = whole(text);
    const line = fc.integer({ min: 1, max: formatted.split("\n").length });
    const range = fc.tuple(line, fc.nat(4)).map(([first, more]) => ({ first, last: first + more }));
    fc.assert(
      fc.property(fc.array(range), (lines) => void expect(some(formatted, lines)).toBe(formatted)),
      { seed: 1, numRuns: 10 },
    );
  });
});
