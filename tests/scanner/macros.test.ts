import { describe, expect, test } from "vitest";
import { expansionOf } from "../../grammar/scan/macros.js";
import { formatText, refusalOf } from "../support/format.js";
import { rescanned, tokensOf } from "./support.js";

/** What the parser is given for the last `M` of the text. */
function valueOfM(text, dialect) {
  const use = tokensOf(text, dialect).findLast(({ image }) => /^&?m\b/i.test(image));
  if (use.tokenType.name !== "Macro") return use.tokenType.name;
  const { code } = expansionOf(use);
  return code.map(({ image }) => image).join(" ");
}

test.each([
  ["is found in any letter case", "{$define m := 1 + 2} M", "1 + 2"],
  ["may be defined as in Mac Pascal", "{$DEFINEC M 1 + 2} M", "1 + 2"],
  ["may be defined in parentheses", "(*$DEFINE M := 1 + 2*) M", "1 + 2"],
  ["may use another", "{$DEFINE M := N + 2}{$DEFINE N := -1} M", "- 1 + 2"],
  ["may be used twice", "{$DEFINE M := 1} M M", "1"],
  ["is a name in its own value", "{$DEFINE M := A.M} M", "A . M"],
  ["may be defined by another", "{$DEFINE N := {$DEFINE M := 1}} N M", "1"],
  ["leaves out its comments", "{$DEFINE M := 1 {a} + 2} M", "1 + 2"],
  ["takes its first branch", "{$DEFINE M := {$IF A}1{$ELSE}2{$IFEND}+3} M", "1 + 3"],
  [
    "takes no branch inside a later one",
    "{$DEFINE M := {$IF A}1{$ELSE}{$IF B}2{$IFEND}3{$IFEND}} M",
    "1",
  ],
  ["has its latest value", "{$DEFINE M := 1}{$DEFINE M := 2} M", "2"],
  ["has the last branch's value", "{$IF A}{$DEFINE M := 1}{$ELSE}{$DEFINE M := 2}{$IFEND} M", "2"],
  ["prefers code to nothing", "{$IF A}{$DEFINE M := 1}{$ELSE}{$DEFINE M := }{$IFEND} M", "1"],
  ["outlives a conditional $UNDEF", "{$DEFINE M := 1}{$IF A}{$UNDEF M}{$IFEND} M", "1"],
  ["is on again after $MACRO on", "{$DEFINE M := 1}{$MACRO off}{$MACRO on} M", "1"],
  ["is known inside its branch", "{$IF A}{$DEFINE M := 1}{$IF B}{$IFEND} M", "1"],
  ["outlives another's $UNDEF", "{$DEFINE M := 1}{$UNDEF N} M", "1"],
  ["for a keyword is that keyword", "{$DEFINE M := begin} M", "begin"],
])("a macro %s", (_, text, value) => {
  expect(valueOfM(text)).toBe(value);
});

test.each([
  ["is only a symbol", "{$DEFINE M 1} M"],
  ["is defined further down", "M {$DEFINE M := 1}"],
  ["is escaped", "{$DEFINE M := 1} &M"],
  ["stands for a name", "{$DEFINE M := Other} M"],
  ["stands for nothing", "{$DEFINE M := } M"],
  ["has a value that does not scan", "{$DEFINE M := 1 (* } M"],
  ["is undefined", "{$DEFINE M := 1}{$UNDEF M} M"],
  ["is undefined as in Mac Pascal", "{$DEFINE M := 1}{$UNDEFC M} M"],
  ["is undefined in the same branch", "{$DEFINE M := 1}{$IF A}{$UNDEF M} M"],
  ["is undefined with a value", "{$UNDEF M := 1} M"],
  ["is redefined as a symbol", "{$DEFINE M := 1}{$DEFINE M} M"],
  ["is used while macros are off", "{$DEFINE M := 1}{$MACRO-} M"],
  ["was defined while macros were off", "{$MACRO off}{$DEFINE M := 1}{$MACRO on} M"],
])("a word that %s is a name", (_, text) => {
  expect(valueOfM(text)).toBe("Name");
});

describe("a macro from an earlier branch", () => {
  const M = "{$DEFINE M := 1}";

  test.each([
    ["in the same conditional", `{$IF A}${M}{$ELSE} M`],
    ["deep in the same conditional", `{$IF A}{$IF B}${M}{$IFEND}{$ELSE}{$IF C} M`],
    ["under the opposite test", `{$IFDEF A}${M}{$ENDIF}{$IFNDEF A} M`],
    ["deep under the opposite test", `{$IFDEF A}${M}{$ENDIF}{$IFNDEF A}{$IF B} M`],
    ["in the $ELSE of the same test", `{$IFDEF A}${M}{$ENDIF}{$IFDEF A}{$ELSE} M`],
    ["under the test whose $ELSE defined it", `{$IFDEF A}{$ELSE}${M}{$ENDIF}{$IFDEF A} M`],
    ["if its symbol changed before both", `{$UNDEF A}{$IFDEF A}${M}{$ENDIF}{$IFNDEF A} M`],
    ["if a file is included before both", `{$I a}{$IFDEF A}${M}{$ENDIF}{$IFNDEF A} M`],
    ["if another symbol changes", `{$IFDEF A}${M}{$ENDIF}{$UNDEF B}{$IFNDEF A} M`],
    ["if it lay deep there", `{$IFDEF A}{$IF B}${M}{$IFEND}{$ENDIF}{$IFNDEF A} M`],
  ])("is unknown %s", (_, text) => {
    expect(valueOfM(text)).toBe("Name");
  });

  test.each([
    ["after the conditional", `{$IFDEF A}${M}{$ELSE}{$ENDIF} M`],
    ["under the same test", `{$IFDEF A}${M}{$ENDIF}{$IFDEF A} M`],
    ["under a test of another symbol", `{$IFDEF A}${M}{$ENDIF}{$IFNDEF B} M`],
    ["after the opposite test", `{$IFDEF A}${M}{$ENDIF}{$IFNDEF A}{$ENDIF} M`],
    ["if its branch changes the symbol", `{$IFDEF A}${M}{$UNDEF A}{$ENDIF}{$IFNDEF A} M`],
    ["if a file is included between", `{$IFDEF A}${M}{$ENDIF}{$I a}{$IFNDEF A} M`],
    ["if an option may have changed", `{$IFOPT R+}${M}{$ENDIF}{$R-}{$IFOPT R-} M`],
  ])("may hold %s", (_, text) => {
    expect(valueOfM(text)).toBe("1");
  });
});

test.each([
  ["an operand is followed by a pointer's caret", "{$DEFINE M := (P)}¦M¦^¦.¦A"],
  ["an operator is followed by a string", "{$DEFINE M := 1 +}¦M¦^.¦A"],
  ["a caret may follow an operand", "{$DEFINE M := ^.}¦P ¦M ¦asm ¦B¦;"],
  ["'asm' starts assembler", "{$DEFINE M := asm}¦M ¦mov a, b ¦end"],
  ["'asm' and an instruction starts assembler", "{$DEFINE M := asm nop}¦M ¦mov a, b ¦end"],
  ["a comment takes its line", "{$DEFINE M := //}¦M 'a {\n¦B"],
  ["code and a comment takes its line", "{$DEFINE M := A; //}¦M 'a {\n¦B"],
])("a macro for %s", (_, marked) => {
  expect(rescanned(marked)).toBe(marked);
});

test("a macro for nothing is dropped where a name would not parse", async () => {
  expect(await formatText("{$DEFINE M := }\nbegin A:=1 M+2 end.")).toContain("A := 1 M + 2");
});

test("a macro's line break counts as its first token's", async () => {
  const output = await formatText("{$DEFINE M := Run(1)}\nbegin A;\n\nM; M end.");
  expect(output).toContain("  A;\n\n  M;\n  M\n");
});

test("a macro may stand for an include file", async () => {
  expect(await formatText("{$DEFINE M := {$I a.inc};}\nconst A=M B=1;")).toContain("  B = 1;");
});

test.each([
  ["turns macros on", "{$MACRO on}\nprogram P;", "begin end."],
  ["includes a file", "{$I a.inc}\nprogram P;", "begin end."],
  ["is an include file", "", ""],
])("a file that %s may use a macro from elsewhere", async (_, head, tail) => {
  const output = await formatText(`${head}\nprocedure A(BY_REFERENCE B:T); external;\n${tail}`);
  expect(output).toContain("(BY_REFERENCE B: T)");
});

test("macros may nest 200 deep, and no deeper", async () => {
  const chain = (length) =>
    Array.from({ length }, (_, at) => `{$DEFINE M${at} := M${at + 1} + 1}\n`).join("") + "A:=M0";
  expect(await formatText(chain(200))).toContain("A := M0");
  expect((await refusalOf(chain(201))).message).toContain("limit of 200 levels. (202:4)");
});
