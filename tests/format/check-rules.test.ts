// The check is given an output by hand here, since the printer gives it none that is wrong.
import { describe, expect, test } from "vitest";
import { parseSource } from "../../grammar/source.js";
import { check } from "../../src/format/check/check.js";
import { formatText, refusalOf } from "../support/format.js";

/** The input with a `¦` where the check finds a fault. */
function verdictOn(input, output, isScript) {
  try {
    check(parseSource(input, isScript), output, new Map());
    return input;
  } catch ({ offset, message }) {
    expect(message).toMatch(/^Formatting would have changed the code here.*please report it\.$/);
    return `${input.slice(0, offset)}¦${input.slice(offset)}`;
  }
}

const isJudged = (isScript) => (_, marked, output) =>
  expect(verdictOn(marked.replace("¦", ""), output, isScript)).toBe(marked);

describe("in Pascal, the check", () => {
  test.each([
    ["other white space", "A:=1;B", "A := 1;\n\nB\n"],
    ["a keyword in lower case", "BEGIN A END.", "begin A end."],
    ["a keyword in lower case after a comment", "{a} BEGIN {b} END.", "{a} begin {b} end."],
    ["a number in capitals", "A := $ff + 1e3", "A := $FF + 1E3"],
    ["a character code in capitals", "A := 'a'#$0d^m", "A := 'a'#$0D^m"],
    ["a directive's name in capitals", "{$r+,q-}(*$define a*)", "{$R+,Q-}(*$DEFINE a*)"],
    ["other white space in a comment", "{a\n b}//c", "{ a\nb } // c"],
    ["a line end after the final text", "begin end. a  \n\n", "begin end. a\n"],
    ["a string moved with its closer", "A := '''\n a\n\n  b\n '''", "A := '''\na\n\n b\n'''"],
    ["moved assembler", "asm\nnop\n end", "asm\n  nop\nend"],
    ["assembler moved off its keyword's line", "asm nop end", "asm\n  nop\nend"],
    ["a break after a comment in assembler", "asm {a} nop end", "asm {a}\n  nop\nend"],
    ["a moved string in backticks", "A:=`a\n b`", "A := `a\n b`"],
  ])("passes %s", isJudged(false));

  test.each([
    ["a keyword in capitals", "¦begin A end.", "BEGIN A end."],
    ["a word that is a keyword no more", "A; ¦begin end", "A; B.begin end"],
    ["lower case after a dot and two comments", "A. {a}{b} ¦End", "A. {a}{b} end"],
    ["another number", "A := ¦$FF", "A := $FE"],
    ["another symbol", "A := B ¦+ 1", "A := B - 1"],
    ["another character code", "A := ¦#$0A", "A := #$0B"],
    ["another control character", "A := ¦'a'^m", "A := 'a'^M"],
    ["a character code's case inside quotes", "A := ¦'#$a'", "A := '#$A'"],
    ["a comment's letter case", "A ¦{ b }", "A { B }"],
    ["a comment that became a directive", "A ¦{ $r+}", "A {$r+}"],
    ["a directive that became a comment", "A ¦{$r+}", "A { $r+}"],
    ["a directive's blanks", "¦{$I 'a  b'}", "{$I 'a b'}"],
    ["the letter case of the final text", "begin end.¦ a", "begin end. A"],
    ["lost final text", "begin end.¦ a", "begin end."],
    ["a lost last statement", "A; ¦B", "A;"],
    ["a multi-line string's letter case", "A := ¦'''\na\n'''", "A := '''\nA\n'''"],
    ["a multi-line string's line break", "A := ¦'''\na\nb\n'''", "A := '''\nab\n'''"],
    ["a moved closer of such a string", "A := ¦'''\n a\n '''", "A := '''\n a\n'''"],
    ["a moved string with a line left of its closer", "A := ¦'''\na\n '''", "A := '''\nb\n '''"],
    ["a line of assembler split at a comment", "asm mov a, ¦{b} 1 end", "asm mov a,\n{b} 1 end"],
    [
      "a line of assembler split at a directive",
      "asm mov a, ¦{$I b} end",
      "asm mov a,\n{$I b} end",
    ],
    ["assembler joined to its keyword", "asm\n¦nop\nend", "asm nop\nend"],
    ["the blanks inside an instruction", "asm ¦mov a,b end", "asm mov a, b end"],
  ])("finds %s", isJudged(false));
});

describe("in an Inno Setup script, the check", () => {
  test.each([
    ["moved code", "A:=1;B", "A := 1;\n  B\n"],
    ["an indented directive", "A;\n#define B 1\nC", "A;\n  #define B 1\nC"],
    ["a '[' moved off a line's start", "A(\n[1])", "A([1])"],
    ["a '[' that stays at a line's start", "A(\n[1])", "A(\n  [1])"],
    ["an expansion moved along its line", "A:={#B};", "A := {#B};"],
    ["a line that ends in an expansion", "A(B, 1 + {#C})", "A(B,\n1 + {#C})"],
    ["a join that moves with its code", "A:=1 \\\n+ 2", "A := 1 \\\n+ 2"],
  ])("passes %s", isJudged(true));

  test.each([
    ["a line made to start with '['", "A;\n¦B(1, [2]);\nC", "A;\nB(1,\n[2]);\nC"],
    ["that after blank lines", "A;\n\n\n¦B(1, [2])", "A;B(1,\n[2])"],
    ["a changed directive in a comment", "A;\n{\n¦#define B 1 +2\n}", "A;\n{\n#define B 1 + 2\n}"],
    ["a directive in a comment that is one no more", "{ a\n¦#define B\n}", "{ a #define B\n}"],
    ["a new directive in a comment", "A;\n¦{ a #define B\n}", "A;\n{ a\n#define B\n}"],
    ["a tag in a comment that is one no more", "{ a\n¦[Files]\n}", "{ a [Files]\n}"],
    ["changed blanks after a join", "A;\n¦B := 1 \\\n+  2", "A;\nB := 1 \\\n+ 2"],
    ["changed blanks in an expansion in a comment", "A;\n¦{ {#B +1} }", "A;\n{ {#B + 1} }"],
    [
      "changed blanks beside an inline conditional",
      "¦A({#if B}1,2{#endif})",
      "A({#if B}1, 2{#endif})",
    ],
  ])("finds %s", isJudged(true));
});

describe("HP Pascal's last column", () => {
  const comment = (width) => `{ ${"a".repeat(width - 4)} }`;
  const program = (options, text) => `$${options}$\n${text}\nbegin end.`;

  test.each([
    ["list off", 132],
    ["width 40", 40],
    ["WIDTH 40; list off", 40],
    ["width 40$\n$width 50", 40],
    ["title 'width 40'", 132],
  ])("after $%s$ is %i", async (options, width) => {
    expect(await formatText(program(options, comment(width)))).toContain(comment(width));
    const { message } = await refusalOf(program(options, comment(width + 1)));
    expect(message).toContain(`past column ${width},`);
  });

  test("holds for each line of a comment", async () => {
    const lines = (width) => `{ ${"a".repeat(30)}\n${"b".repeat(width)}\n}`;
    expect(await formatText(program("width 40", lines(40)))).toContain(lines(40));
    expect((await refusalOf(program("width 40", lines(41)))).message).toMatch(/column 40.*\(2:1\)/);
  });

  test("holds for the first line", async () => {
    expect((await refusalOf(`${comment(41)}\n${program("width 40", "")}`)).message).toMatch(
      /column 40.*\(1:1\)/,
    );
  });

  test("is not set by a comment or a variable", async () => {
    const text = `${comment(50)}\n{; width 40 }\nvar Width: Integer;`;
    expect(await formatText(program("list off", text))).toContain(comment(50));
  });

  test("means nothing to other compilers", async () => {
    expect(await formatText(`{$WIDTH 40}\n${comment(200)}`)).toContain(comment(200));
  });
});
