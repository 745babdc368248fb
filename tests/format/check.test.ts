import { expect, test, vi } from "vitest";
import { parseSource } from "../../grammar/source.js";
import { check } from "../../src/format/check/check.js";
import { applyEdits } from "../../src/text/edits.js";
import { print } from "../../src/format/print.js";
import { refusalOf } from "../support/format.js";

vi.mock("../../src/format/print.js", { spy: true });
vi.mock("../../src/text/edits.js", { spy: true });

const verdict =
  (input, output, isScript = false) =>
  () =>
    check(parseSource(input, isScript), output, new Map());

test.each([
  ["a dropped token", "begin A; B; end.", "begin A; B end."],
  ["an added token", "begin A end.", "begin A; end."],
  ["a changed name", "begin A end.", "begin B end."],
  ["a string's letter case", "begin A('x') end.", "begin A('X') end."],
  ["a string's spaces", "begin A('x  y') end.", "begin A('x y') end."],
  ["letter case after a dot", "begin A.setValue end.", "begin A.SetValue end."],
  ["lower case after a dot", "begin A. {a} End end.", "begin A. {a} end end."],
  ["a name's letter case", "begin count end.", "begin Count end."],
  ["a lost comment", "begin {a} A end.", "begin A end."],
  ["a moved comment", "begin {a} A end.", "begin A {a} end."],
  ["code swallowed by a comment", "begin // a\nA end.", "begin // a A\nend."],
  ["a moved directive", "begin {$R+} A; B end.", "begin A; {$R+} B end."],
  ["a directive's argument", "{$I a.inc} begin end.", "{$I A.inc} begin end."],
  ["a split operator", "begin A += 1 end.", "begin A + = 1 end."],
  ["joined assembler lines", "asm\nnop {a}\nnop\nend.", "asm\nnop {a} nop\nend."],
  ["letter case in assembler", "asm\ncall Run\nend.", "asm\ncall run\nend."],
  ["letter case in backticks", "A := `#$a`", "A := `#$A`"],
  [
    "a string whose value depends on its column",
    "{$MultiLineStringTrimLeft Auto}\nA:=`a\n     b`",
    "{$MultiLineStringTrimLeft Auto}\nA := `a\n     b`",
  ],
  ["a multi-line string's value", "const A = '''\n  a\n  ''';", "const A = '''\n   a\n  ''';"],
  ["the text after the end", "begin end. a  b", "begin end. a b"],
  ["an unclosed comment", "begin {a} end.", "begin {a end."],
])("the check finds %s", (_, input, output) => {
  expect(verdict(input, input)).not.toThrow();
  expect(verdict(input, output)).toThrow("formatter's fault");
});

test.each(["[1]", "#13", "{#B}"])(
  "the check finds a line of a script made to start with %s",
  (operand) => {
    expect(verdict(`A(1, ${operand})`, `A(1,\n${operand})`, true)).toThrow("formatter's fault");
  },
);

test.each([
  ["a new join", "{ a \\ \nb }", "{ a \\\nb }"],
  ["a lost join", "{ a \\\nb }", "{ a\\\nb }"],
  ["a split inline conditional", "A('{#if B}', '{#endif}')", "A('{#if B}',\n'{#endif}')"],
  ["a changed expansion", "A({#F('b')})", "A({#F('B')})"],
  ["an expansion that no longer expands", "A;\nB('{#C}')", "A\n;B('{#C}')"],
  ["a directive in a comment", "{\n#define A 'a  b'\n}", "{\n#define A 'a b'\n}"],
])("the check finds %s in a script", (_, input, output) => {
  expect(verdict(input, input, true)).not.toThrow();
  expect(verdict(input, output, true)).toThrow("formatter's fault");
});

test("the check passes only the respellings that were ordered", () => {
  const source = parseSource("begin A.add; B.add end.", false);
  const orders = new Map([[source.tokens.find(({ key }) => key === "add").index, "Add"]]);
  expect(() => check(source, "begin A.Add; B.add end.", orders)).not.toThrow();
  expect(() => check(source, "begin A.Add; B.Add end.", orders)).toThrow("formatter's fault");
  expect(() => check(source, "begin A.ADD; B.add end.", orders)).toThrow("formatter's fault");
});

test("a fault in the printer refuses the file", async () => {
  vi.mocked(print).mockReturnValueOnce("begin\nend.\n");
  expect((await refusalOf("begin Halt end.")).message).toMatch(/formatter's fault.*\(1:7\)/);
});

test("a fault in splicing a selection refuses the file", async () => {
  vi.mocked(applyEdits).mockReturnValueOnce("begin A := 1 end.");
  const { message } = await refusalOf("begin A:=1; B end.", { rangeStart: 6, rangeEnd: 10 });
  expect(message).toMatch(/formatter's fault.*\(1:11\)/);
});

test("a crash in the printer refuses the file with a position", async () => {
  vi.mocked(print).mockImplementationOnce(() => {
    throw new TypeError("broken");
  });
  expect((await refusalOf("begin end.")).message).toMatch(/formatter's fault.*broken \(1:1\)/);
});
