import { describe, expect, test } from "vitest";
import { conditionOf } from "../../grammar/tokens/directives.js";
import { Role } from "../../grammar/tokens/token.js";
import { formatText } from "../support/format.js";
import { tokensOf } from "./support.js";

test.each([
  ["Opens", "{$IF A} {$ifdef A} {$IfNDef A} {$IFOPT R+} {$IFC A} (*$IFDEF A*)"],
  ["Switches", "{$ELSE} {$ELSEIF A} {$ELSEC} {$ELIFC A}"],
  ["Closes", "{$ENDIF} {$IFEND} {$ENDC} {$ENDIF A}"],
  ["Directive", "{$R+} {$IFFY} {$ IFDEF A} {$}"],
  ["Comment", "{ $IFDEF A} {.$IFDEF A} (* $ENDIF *) //$ELSE"],
])("the role %s is that of %s", (role, text) => {
  expect([...new Set(tokensOf(text).map((token) => Role[token.role]))]).toEqual([role]);
});

describe("two conditions", () => {
  function relation(text) {
    const [one, other] = tokensOf(text).map(conditionOf);
    if (one.question !== other.question) return "unrelated";
    return one.answer === other.answer ? "the same" : "opposite";
  }

  test.each([
    ["{$IFDEF A} (*$ifdef a - why*)", "the same"],
    ["{$IFDEF A} {$IFNDEF A}", "opposite"],
    ["{$IFDEF A} {$IFDEF B}", "unrelated"],
    ["{$IFDEF A.B} {$IFDEF A.C}", "unrelated"],
    ["{$IFDEF A} {$IF Defined( A )}", "the same"],
    ["{$IFDEF A} {$ELSEIF not Defined(A)}", "opposite"],
    ["{$IFDEF A} {$IFC undefined A}", "opposite"],
    ["{$IFDEF A} {$IFC not undefined A}", "the same"],
    ["{$IFDEF A} {$IF 'not A'}", "opposite"],
    ["{$IFDEF A} {$IF A}", "unrelated"],
    ["{$IFDEF A} {$IF Defined(A) or Defined(B)}", "unrelated"],
    ["{$IF A > 1} {$IF a>1}", "the same"],
    ["{$IF A > 1} {$IF A > 2}", "unrelated"],
    ["{$IFOPT R+} {$IFOPT R-}", "opposite"],
    ["{$IFOPT R+} {$IFOPT Q+}", "unrelated"],
    ["{$IFOPT R+} {$IFDEF R}", "unrelated"],
  ])("%s are %s", (text, expected) => {
    expect(relation(text)).toBe(expected);
  });
});

test.each(["{$ELSE}", "{$ELSE A}", "{$ELSEC}"])("%s has no condition", (text) => {
  expect(conditionOf(tokensOf(text)[0])).toBeUndefined();
});

describe("an include file", () => {
  const precedesLastToken = (text) => tokensOf(text).at(-1).afterInclude;

  test.each([
    "{$I a.inc} ;",
    "{$INCLUDE a.inc} ;",
    "{$I a.inc} { why } {$R+} ;",
    "{$IF A} {$I a.inc} {$IFEND} ;",
    "{$IF A} {$I a.inc} {$ELSE} 1 {$IFEND} ;",
    "{$IF A} {$I a.inc} {$ELSEIF B} 1 {$ELSE} 2 {$IFEND} ;",
    "{$DEFINE Body := {$I a.inc}} Body",
  ])("may stand for code before the last token of %s", (text) => {
    expect(precedesLastToken(text)).toBe(true);
  });

  test.each([
    "{$I+} ;",
    "{$I -} ;",
    "{$I} ;",
    "{$R a.res} ;",
    "{$I a.inc} 1 ;",
    "{$IF A} 1 {$ELSE} 2 {$IFEND} ;",
  ])("does not precede the last token of %s", (text) => {
    expect(precedesLastToken(text)).toBe(false);
  });
});

describe("a mode", () => {
  /** Where comments nest, the last four characters end a comment. */
  const nests = (head, guess) =>
    tokensOf(`${head} { { } }`, { nestsComments: guess }).at(-1).image.length > 1;

  test.each([
    ["at the start", "{$MODE}"],
    ["after a program's heading", "program P; {$MODE}"],
    ["inside a heading", "unit A.B {$MODE};"],
    ["after a unit's 'interface'", "unit U; interface {$MODE}"],
    ["after a conditional", "{$IF A} {$IFEND} {$MODE}"],
    ["that a conditional repeats", "{$MODE} {$IF A} {$MODE} {$IFEND}"],
    ["before an unknown mode", "{$MODE} {$MODE other}"],
    ["before another switch", "{$MODE} {$MODESWITCH out}"],
    ["before a directive that only names the switch", "{$MODE} {$DEFINE nestedcomments}"],
  ])("%s settles whether comments nest", (_, head) => {
    expect(nests(head.replaceAll("$MODE}", "$MODE objfpc}"), false)).toBe(true);
    expect(nests(head.replaceAll("$MODE}", "$MODE delphi}"), true)).toBe(false);
  });

  test.each([
    ["in a conditional", "{$IF A} {$MODE} {$IFEND}"],
    ["after code without a heading", "const {$MODE}"],
    ["after a program's 'uses'", "program P; uses {$MODE}"],
    ["after a unit's 'uses'", "unit U; interface uses {$MODE}"],
    ["after a unit's list of units", "unit U; interface uses A; {$MODE}"],
  ])("%s leaves that open", (_, head) => {
    expect(nests(head.replace("$MODE", "$MODE objfpc"), false)).toBe(false);
    expect(nests(head.replace("$MODE", "$MODE delphi"), true)).toBe(true);
  });
});

describe("where the file does not say whether comments nest", () => {
  test.each([
    ["a string", "{ { } (* } A := ' *) B  :=  1; { ';{ } //'"],
    ["a line comment", "{ { } (* } A; // *) B  :=  1;"],
  ])("code that may be in %s is kept, and its neighbours are not", async (_, line) => {
    const output = await formatText(`begin\nC:=1;\n${line}\n;D:=1 end.`);
    expect(output).toMatch(/C := 1;[^]*B {2}:= {2}1;[^]*D := 1/);
  });

  test("code that may be in a block comment is formatted", async () => {
    expect(await formatText("begin { { } A:=1; // }\nend.")).toContain("A := 1;");
  });

  test("comments that may be one comment stay together", async () => {
    expect(await formatText("begin (*a (* b *)//c*)\nend.")).toContain("*)//c*)");
  });
});

describe("a string in backticks", () => {
  const AUTO = "{$MultiLineStringTrimLeft Auto}";

  test.each([
    ["with an indented line", `${AUTO}\nA:=\`a\n   b\``],
    ["that starts with a blank", `${AUTO}\nA:=\` a\``],
    ["after a later setting", `${AUTO}{$MultiLineStringTrimLeft 0}\nA:=\`a\n   b\``],
  ])("%s keeps its column if that decides its value", async (_, text) => {
    expect(await formatText(text)).toContain("\nA:=`");
  });

  test.each([
    ["without the setting", "A:=`a\n   b`"],
    ["above the setting", `A:=\`a\n   b\`;\n${AUTO}`],
    ["under a fixed trim", "{$MultiLineStringTrimLeft 2}\nA:=`a\n   b`"],
    ["under another directive", "{$MultiLineStringLineEnding Auto}\nA:=`a\n   b`"],
    ["with nothing to trim", `${AUTO}\nA:=\`a\nb\``],
    ["beside a comment with a backtick", `${AUTO}\nA:=\`a\` {\` }`],
  ])("%s may move", async (_, text) => {
    expect(await formatText(text)).toContain("A := `a");
  });
});
