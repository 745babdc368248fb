import { describe, expect, test } from "vitest";
import { formatText, refusalOf } from "../support/format.js";

describe("comment nesting", () => {
  // Both readings parse. Only where comments nest are there two calls to put on their own lines.
  const BODY = "begin\n{ { } // } A;   B;\nend.";
  const nests = async (head) => (await formatText(`${head}\n${BODY}`)).includes("A;\n  B;");

  test.each([
    "{$MODE objfpc}",
    "(*$mode FPC*)",
    "{$MODE default}",
    "program P; {$MODE objfpc}",
    "{$MODE delphi}{$MODESWITCH nestedcomments}",
    "{$MODE tp}{$MODESWITCH NestedComments on}",
    "{$MODE objfpc}{$IFDEF A}{$MODESWITCH nestedcomments+}{$ENDIF}",
    "{$MODE objfpc}{$MODESWITCH advancedrecords-}",
  ])("is on after %s", async (head) => {
    expect(await nests(head)).toBe(true);
  });

  test.each([
    "",
    "// {$MODE objfpc}",
    "const Text = '{$MODE objfpc}';",
    "{$MODE objfpc}{$MODESWITCH nestedcomments-}",
    "{$MODE objfpc}{$MODESWITCH nestedcomments off}",
    "{$MODESWITCH nestedcomments}{$MODE delphi}",
    "{$IFDEF FPC}{$MODE objfpc}{$ENDIF}",
    "program P; {$MODE delphi} uses U; {$MODESWITCH nestedcomments}",
  ])("is not relied on after %j", async (head) => {
    expect(await nests(head)).toBe(false);
  });

  test("is assumed where nothing else parses", async () => {
    expect(await formatText("begin { a { b } c } A:=1 end.")).toContain("A := 1");
  });

  test("may change after the comments above the mode", async () => {
    const output = await formatText("{ a { b } c }\n{$MODE delphi}\nbegin { { } A:=1 end.");
    expect(output).toContain("A := 1");
  });

  test("leaves alone the code that is a comment if comments nest", async () => {
    const line = "{ { } (* } A; // *) B;  C;";
    expect(await formatText(`begin\n${line}\nD:=1 end.`)).toContain("// *) B;  C;\n  D := 1");
    expect(await formatText(`{$MODE delphi}\nbegin\n${line}\nend.`)).toContain("B;\n  C;");
  });
});

test("a second run changes nothing where only the first needs comments to nest", async () => {
  const output = await formatText("begin A (*a (* b *)//c*) end.");
  expect(await formatText(output)).toBe(output);
});

describe("a macro for a comment", () => {
  const keepsLine = async (head) =>
    (await formatText(`${head}\nbegin\nTrace(1);   Stop;\nend.`)).includes("Trace(1);   Stop;");

  test.each([
    "{$DEFINE Trace := //}",
    "{$DEFINE Trace := { off } // why }",
    "{$DEFINE Trace := Off}{$DEFINE Off := //}",
    "{$DEFINEC Trace //}",
    "{$DEFINE Trace := Beep; //}",
    "{$IFDEF A}{$DEFINE Trace := //}{$ELSE}{$DEFINE Trace := Write}{$ENDIF}",
    "{$DEFINE Trace := //}{$IFDEF A}{$UNDEF Trace}{$ENDIF}",
    "{$DEFINE Trace := //}{$IFDEF A}{$MACRO off}{$ENDIF}",
  ])("keeps its line after %s", async (head) => {
    expect(await keepsLine(head)).toBe(true);
  });

  test.each([
    "{$DEFINE Trace := //}{$UNDEF Trace}",
    "{$DEFINE Trace := //}{$DEFINE Trace := Write}",
    "{$DEFINE Trace := //}{$MACRO off}",
    "{$DEFINE Trace := // why\nWrite}",
  ])("is none after %j", async (head) => {
    expect(await keepsLine(head)).toBe(false);
  });

  test("still ends its line when code comes before the comment", async () => {
    const output = await formatText("{$DEFINE Five := 5 // a hand}\nbegin A := Five\n+ 1 end.");
    expect(output).toContain("A := Five\n");
  });

  test.each([
    ["", "Trace(1, 2);"],
    ["{$DEFINE A}", "Trace(1,2);"],
    ["{$I options.inc}", "Trace(1,2);"],
  ])("is ruled out by its symbol, unless %j may change that", async (between, expected) => {
    const definition = "{$IFNDEF A}{$DEFINE Trace := //}{$ENDIF}";
    const input = `${definition}${between}\nbegin\n{$IFDEF A}\nTrace(1,2);\n{$ENDIF}\nend.`;
    expect(await formatText(input)).toContain(expected);
  });

  test("is not seen in another branch", async () => {
    const input = "begin {$IFDEF A}{$DEFINE Trace := //}{$ELSE} Trace(1,2); {$ENDIF} end.";
    expect(await formatText(input)).toContain("Trace(1, 2);");
  });
});

describe("a macro for a phrase", () => {
  test("is a name inside its own value", async () => {
    expect(await formatText("{$DEFINE Size := Box.Size}\nbegin A:=Size end.")).toContain(
      "A := Size",
    );
  });

  test("is spaced like a name where it stands for nothing, or ends in a semicolon", async () => {
    const input = "{$DEFINE Aligned := }{$DEFINE Run := A;}\nbegin B:=Aligned (C); Run ; end.";
    expect(await formatText(input)).toContain("B := Aligned(C);\n  Run;\n");
  });

  test("is a name where only that parses", async () => {
    const input = "{$IFDEF FPC}{$DEFINE Max := 9}{$ENDIF}\n{$IFNDEF FPC}const Max=9;{$ENDIF}";
    expect(await formatText(input)).toContain("Max = 9;");
  });

  test("is parsed in each branch that uses it", async () => {
    const calls = "Enter A; B; C Leave;\n".repeat(200);
    const input = `{$DEFINE Enter := Lock; try}{$DEFINE Leave := finally Unlock end}
      begin ${calls} {$IFDEF A} if A then {$ENDIF} {$IFDEF B} else {$ELSE} D:=1; {$ENDIF}
      {$IFDEF C} E; {$ELSE} Enter F:=1 Leave; {$ENDIF} ${calls} end.`;
    expect(await formatText(input)).toContain("F := 1");
  });

  test.each([
    [40, (at) => `M${at + 1} + M${at + 1}`, "limit of 2,000,000 characters. (2:12)"],
    [5000, (at) => `M${at + 1} + 1`, "limit of 200 levels. (2:12)"],
  ])("is refused at the end of a chain of %i", async (length, valueOf, message) => {
    const definitions = Array.from({ length }, (_, at) => `{$DEFINE M${at} := ${valueOf(at)}}`);
    const error = await refusalOf(`${definitions.join("")}\nbegin A := M0 end.`);
    expect(error.message).toContain(message);
  });
});

test("HP Pascal's words are names elsewhere", async () => {
  const words = "Anyvar, Crunched, Import, Implement, Intrinsic, Module, Option, Readonly, Recover";
  const input = `var ${words}: Byte; begin try Recover := $ff + $aa finally end end.`;
  const output = await formatText(input, { printWidth: 100 });
  expect(output).toContain(`${words}: Byte;`);
  expect(output).toContain("Recover := $FF + $AA");
});

describe("HP Pascal's $width$", () => {
  const program = (call) => `$list off, width 30$\nbegin ${call} end.`;

  test("narrows the margin", async () => {
    expect(await formatText(program("Write(Quantity, Description, Price)"))).toContain(
      "Write(Quantity, Description,\n    Price)",
    );
  });

  test("refuses what would still end past it", async () => {
    const error = await refusalOf(
      program("if A then if B then\nA :=\n'twenty-eight columns of text'"),
    );
    expect(error.message).toContain("past column 30, where HP Pascal stops reading a line. (4:1)");
  });
});

test("assembler with few registers is kept", async () => {
  const input = "_start:\n    clr r1\n    rjmp Main\n    .text\n";
  expect(await formatText(input)).toBe(input);
});

test.each([
  ["Sorry, this unit needs Delphi 7\n", "but found 'unit'"],
  ["Push(Eax)\nPop Ebx;\nCx := 1;\n", "but found 'Pop'"],
])("%j is not taken for assembler", async (input, message) => {
  expect((await refusalOf(input)).message).toContain(message);
});

test.each([
  ["begin\n  A := $FF $AA;\nend.", "Expected ';' or 'end' but found '$AA'. (2:12)"],
  ["begin\n  A := Row[3 of 0];\nend.", "Expected ',' or ']' but found 'of'. (2:14)"],
  ["type C = class end;\nbegin\n  Recover A;\nend.", "Expected ';' or 'end' but found 'A'. (3:11)"],
  ["$list off$\nbegin\n  try A end;\nend.", "Expected ';' or 'recover' but found 'end'. (3:9)"],
  ["$if 'A'$\nbegin\nend.", "Unclosed conditional"],
  ["program P;\nprocedure A(B C: Byte);\nbegin end;\nbegin end.", "but found 'C'. (2:15)"],
  [
    "unit U;\nuses A;\nprocedure B;\nimplementation\nprocedure B; begin end;\nend.",
    "Expected 'interface' but found 'uses'. (2:1)",
  ],
  ["unit U;\ninterface\nuses 'A';\nimplementation\nend.", "but found a string. (3:6)"],
  ["unit U;\nprocedure A;\nbegin B C end;\nend.", "Expected ';' or 'end' but found 'C'. (3:9)"],
  ["begin\n\xa0\xa0A := 1;\nend.", "Found a no-break space (U+00A0)"],
  ["var\n  Count\xa0: Byte;", "ordinary space. (2:8)"],
  ["begin\n  A.B\u200b := 1;\nend.", "Found a typographic space (U+200B)"],
])("no dialect blurs the error in %j", async (input, message) => {
  expect((await refusalOf(input)).message).toContain(message);
});

test("a no-break space may stand in a string or a comment", async () => {
  const input = "begin\n  A := '\xa0' // a\xa0b\nend.\n";
  expect(await formatText(input)).toBe(input);
});

test.each([
  ["const A=^ ;B=^{+'x';", "A = ^ ;\n  B = ^{ + 'x';"],
  ["begin Show(^{,^}) end.", "Show(^{, ^})"],
  ["type P=^{old}T;Q=^ T;", "Q = ^T;"],
  ["var P:^(*old*)T;", "P: ^ (* old *) T;"],
  ["var P:^// old\nT;", "P: ^ // old\n"],
  ["var P:^ {$IF A} ';' {$IFEND} T;", "';'"],
  ["begin Show(^{+'}') end.", "Show(^{ + '}')"],
  ["begin Show(P{$IFDEF A}, 1 +{$ENDIF}^.Left) end.", "^.Left)"],
  ["begin Show(A+{$IFDEF B} 'prose' {$ENDIF}^') end.", "^')"],
  ["var A:array[1{$IFDEF B} it's prose\n{$ENDIF}..9]of Byte;", "..9] of Byte;"],
  ["var P:{$IFDEF A} prose! {$ENDIF}^{$R+}T;", "^{$R+}T;"],
  ["var A:array[1{$IFDEF B}!{$ENDIF}{$IFDEF C}?{$ENDIF}..9]of Byte;", "..9] of Byte;"],
  ["const A=&$ff+&&9;", "A = &$FF + &&9;"],
  ["type R=0..4;const A=[4. ..5];B=1e1_0;", "[4. ..5]"],
  ["const A=$;B=%+1;C=#_;", "A = $;\n  B = % + 1;\n  C = #_;"],
  ["begin A:=1 .E5 end.", "1 .E5"],
])("scans the rare literal in %j", async (input, expected) => {
  expect(await formatText(input)).toContain(expected);
});
