// Where each token ends. The safety check uses the same scanner, so it cannot see a mistake here.
import { describe, expect, test } from "vitest";
import { formatText, refusalOf } from "../support/format.js";
import { rescanned, tokensOf } from "./support.js";

const isScannedAsMarked = (_, marked) => expect(rescanned(marked)).toBe(marked);

describe("a word", () => {
  test.each([
    ["has letters from A to Z, digits and underscores", "az_09AZ¦+¦_1¦+¦Z¦+¦a"],
    ["ends at the characters around the letters", "A¦@¦Z¦[¦a¦`x`¦z¦{}"],
    ["ends at the characters around the digits", "A0¦/¦A9¦:¦B"],
    ["has any character outside ASCII", "Größe¦+¦倉庫¦+¦\x80"],
    ["ends at an ideographic space", "A\u3000¦B"],
    ["ends at a byte order mark that joining files left behind", "A\ufeff¦B"],
    ["ends at a control character", "A\0¦B\f¦C"],
    ["may be escaped", "&begin ¦&&op_Addition"],
    ["does not start with a digit", "1¦to ¦9¦do"],
  ])("%s", isScannedAsMarked);

  test("is no keyword once it is escaped, and is the same name as without", async () => {
    expect(await formatText("var &Type,&Size:Byte; begin &Type:=size end.")).toBe(
      "var\n  &Type, &Size: Byte;\n\nbegin\n  &Type := Size\nend.\n",
    );
  });

  test.each(["A.End := 1", "A.Asm  := 1", "A. {c} Begin := 1"])(
    "is no keyword after a dot, in %s",
    async (statement) => {
      expect(await formatText(`${statement};B:=2`)).toMatch(/[A-Z]\w+ := 1;\nB := 2\n$/);
    },
  );

  test.each([
    ["a branch's prose", "{$IFDEF A} Not yet. {$ENDIF} begin", "a keyword"],
    ["the last of two branches' prose", "{$IFDEF A} {$ELSE} Not yet. {$ENDIF} begin", "a keyword"],
    ["prose and an empty conditional", "{$IF A} No. {$IFEND} {$IF B} {$IFEND} begin", "a keyword"],
    ["prose, in a later branch", "{$IF A} No. {$IFEND} {$IF B} C {$ELSE} begin", "a keyword"],
    ["a unit's name in a branch", "{$IFDEF A} System. {$ENDIF} Index", "a member"],
    ["a branch that holds only the dot", "Bay {$IFDEF A} . {$ENDIF} begin", "a member"],
    [
      "a later branch that holds only the dot",
      "Bay {$IF A} ^. {$ELSE} . {$IFEND} begin",
      "a member",
    ],
    ["an operand that follows a branch", "{$IFDEF A} B {$ENDIF} C.begin", "a member"],
    ["an operand, and then an empty branch", "Bay. {$IFDEF A} {$ENDIF} begin", "a member"],
    ["an operand, and then a conditional", "Bay. {$IFDEF A} B {$ELSE} begin", "a member"],
  ])("after the dot of %s, in %s, is %s", (_, text, kind) => {
    expect(tokensOf(text).at(-1).tokenType.name === "Name" ? "a member" : "a keyword").toBe(kind);
  });

  test("may hold U+00A0 as half of a double-byte letter", async () => {
    expect(await formatText("\xb0\xa0:=\xa0\xb0")).toBe("\xb0\xa0 := \xa0\xb0\n");
  });

  test("may not start with a no-break space", async () => {
    expect((await refusalOf("begin\n\xa0A end.")).message).toMatch(/no-break space.*\(2:1\)/);
  });
});

test.each([
  ["digits, a fraction and an exponent", "10¦+¦0.5¦+¦9e3¦+¦1.5E-10¦+¦2e+3"],
  ["separators", "1_000¦+¦$FF_00¦+¦%1_0¦+¦1.0_1"],
  ["prefixes", "$9aF¦+¦%101¦+¦&17"],
  ["only the digits of its base", "$F¦G ¦%1¦2"],
  ["a dot and no fraction", "1. ¦+¦1.e5"],
  ["no dot of a range", "1¦..¦2"],
  ["no dot of a helper's call", "1¦.¦ToString"],
  ["no dot of a bracket", "A¦(.¦1¦.)"],
  ["no e without digits", "1¦else"],
  ["ampersands before it", "(¦&&9¦+¦&$F¦+¦&9.5"],
  ["no ampersand that follows an operand, as in Mac Pascal", "A ¦&¦9"],
  ["octal digits even after an operand", "A ¦&7"],
  ["no ampersand before a bracket", "(¦&¦(¦9"],
])("a number has %s", isScannedAsMarked);

test.each([
  ["$;", "NumberLiteral"],
  ["%)", "NumberLiteral"],
  ["$ then", "NumberLiteral"],
  ["$ A", "Invalid"],
  ["$G", "Invalid"],
  ["# 1", "Invalid"],
  ["?", "Invalid"],
  ["\x7f", "Invalid"],
])("the first character of %j is a token of its own: %s", (text, type) => {
  expect(tokensOf(text)[0]).toMatchObject({ image: text[0], tokenType: { name: type } });
});

describe("a string", () => {
  test.each([
    ["may be empty", "''¦+¦''"],
    ["holds doubled quotes", "'it''s'¦+¦''''¦+¦'''a'''"],
    ["holds what looks like a comment", "'{ (* //'¦+¦A"],
    ["has no escapes", "'\\'¦+¦A"],
    ["runs on through character codes", "'a'#13#$0A#%1#&7'b'¦+¦A"],
    ["runs on through control characters", "'a'^M^J'b'^[¦+¦A"],
    ["ends at a blank", "'a' ¦#13 ¦'b'"],
    ["ends before a caret and a name", "'a'¦^¦Name"],
    ["ends before a caret and an escaped name", "'a'¦^¦&End"],
    ["ends before two carets and a name", "'a'¦^¦^¦Name"],
    ["takes a caret and a symbol, whatever follows", "'a'^[¦A"],
    ["ends before a caret at the end of the line", "'a'¦^\n¦A"],
    ["ends before a caret at the end of the text", "'a'¦^"],
    ["in backticks spans lines", "`a\n'b`#13``¦+¦A"],
    ["in triple quotes spans lines", "'''\n  it's {\n  '''¦;"],
    ["in triple quotes may be empty", "'''\n'''¦;"],
    ["in triple quotes ends only at the start of a line", "'''\n  a '''\n  '''¦;"],
    ["in five quotes holds three", "'''''\n  '''\n  '''''¦;"],
    ["of four quotes at the end of a line is one quote", "''''\n¦+¦A"],
    ["that is not closed spoils only its line", "'a {\n¦B ¦'c'"],
    ["that is not closed spoils the rest of the text's last line", "A ¦'a {"],
    ["in backticks that is not closed spoils only the backtick", "`¦A ¦B"],
  ])("%s", isScannedAsMarked);

  test("that is not closed is refused at its start", async () => {
    expect((await refusalOf("begin\n  A := #13'b\nend.")).message).toMatch(/\(2:8\)/);
  });
});

test.each([
  ["before a letter is a token of its own, as in a pointer type", "=¦^¦M¦;"],
  ["before a name is a token of its own", "=¦^¦TNode"],
  ["starts a string that goes on", "=¦^M^J¦+¦^M'a'"],
  ["starts a string with a symbol", "(¦^[¦,¦^'¦,¦^.¦)"],
  ["starts a string at the start of the text", "^[¦+¦A"],
  ["starts a string with a blank, if the operand then ends", "=¦^ ¦;"],
  ["and a blank start no string before a name", "=¦^ ¦TNode"],
  ["starts a string with a brace", "(¦^{¦)¦{ a }"],
  ["starts a string with a brace where a type may start", "=¦^{¦;\n¦{ a }"],
  ["starts two strings with braces where a type may start", "=¦^{¦+¦^}¦;"],
  ["stands before a comment after '='", "=¦^¦{; a}¦T"],
  ["stands before a comment after ':'", ":¦^¦{ a }¦T"],
  ["stands before a comment after 'of'", "of ¦^¦{ a }¦T"],
  ["stands before a comment after 'type'", "type ¦^¦{ a }¦T"],
  ["stands before a comment at the start of the text", "^¦{ a }¦T"],
  ["stands before a comment of two lines", "=¦^¦{ a\n; }¦T"],
  ["stands before a comment whose first line is empty", "=¦^¦{\n; }¦T"],
  ["stands before a comment in parentheses", "=¦^¦(* a *)¦T"],
  ["stands before a comment if a skipped branch follows ':'", ":¦{$IF A}¦!¦{$IFEND}¦^¦{ a }¦T"],
  ["follows a name", "P¦^¦[¦1¦]"],
  ["follows brackets", "F¦(¦)¦^¦[¦1¦]¦^¦.¦A"],
  ["follows a caret", "P¦^¦^¦.¦A"],
  ["follows a string after a blank", "'a' ¦^¦[¦1¦]"],
  ["starts a string after a branch that ends in one", "+¦{$IF A}¦'a'¦{$IFEND}¦^[¦;"],
  ["follows an operand before a branch that may be skipped", "P¦{$IF A}¦+¦{$IFEND}¦^¦.¦B"],
  ["follows an operand before two such", "P¦{$IF A}¦+¦{$IFEND}¦{$IF B}¦+¦{$IFEND}¦^¦.¦B"],
  ["follows that operand in a later branch", "P¦{$IF A}¦+¦{$IFEND}¦{$IF B}¦+¦{$ELSE}¦^¦.¦B"],
  ["starts a string where one of two branches is taken", "P¦{$IF A}¦+¦{$ELSE}¦-¦{$IFEND}¦^.¦;"],
  ["starts a string once code follows the branch", "P¦{$IF A}¦^¦{$IFEND}¦+¦^[¦;"],
  ["in a later branch follows what the first did", "P¦{$IF A}¦+¦1¦+¦{$ELSE}¦^¦.¦B"],
  ["follows type arguments", "Data¦<¦P¦>¦^¦.¦Count"],
  ["follows type arguments before an index", "Data¦<¦P¦>¦^¦[¦1¦]"],
  ["follows type arguments before a string as index", "Data¦<¦P¦>¦^¦[¦'a'¦]"],
  ["starts a string after '>' and a blank", "Key ¦> ¦^.¦;"],
  ["starts a control character after '>'", "Key¦>¦^@¦;"],
  ["starts the escape character after '>', if the operand then ends", "Key¦>¦^[ ¦{a} ¦then"],
])("a caret %s", isScannedAsMarked);

test.each([
  ["of two characters", ":=¦<=¦<>¦+=¦-=¦*=¦/=¦**"],
  ["that may close type arguments, and so stay apart", "T¦<¦U¦<¦V¦>¦>¦="],
  ["of one, side by side", "=¦-¦;¦:¦;¦<¦?"],
  ["of dots", "A¦.¦B¦..¦C¦...¦D"],
  ["for square brackets", "A¦(.¦B¦(.¦1¦.)¦.)"],
  ["for square brackets only in pairs", "A¦(.¦1¦.)¦B¦.¦)"],
  ["for an ellipsis in parentheses", "(¦...¦)"],
  ["that start no comment", "A¦/¦B¦(¦C¦*¦D¦)"],
])("symbols %s", isScannedAsMarked);

test("an empty set may be written with those symbols", async () => {
  expect(await formatText("A:=(..);B:=(. .)")).toBe("A := (..);\nB := (..)\n");
});

describe("a comment", () => {
  test.each([
    ["in braces ends at the first closer", "{ a { b }¦C"],
    ["in parentheses ends at the first closer", "(* a (* b *)¦C"],
    ["ends only at its own kind of closer", "{ *) }¦(* } *)¦C"],
    ["may be empty", "{}¦(**)¦//\n¦C"],
    ["is not closed by its opener's star", "(*) A *)¦C"],
    ["after slashes hides other openers", "// { (* '\n¦C"],
    ["is the first line of a script for a shell", "#!/bin/instantfpc {\n¦C"],
  ])("%s", isScannedAsMarked);

  test.each([
    ["holds another", "{ a { b } c }¦D"],
    ["holds an empty one", "{ a {} b }¦D"],
    ["holds an empty one in parentheses", "(* a (**) b *)¦D"],
    ["holds two side by side", "{ { a }{ b } }¦D"],
    ["holds two that open together", "{{{ a }}}¦D"],
    ["holds only its own kind", "{ (* }¦(* { *)¦D"],
    ["ends before the next", "{ a }¦{ b }¦D"],
    ["ends at a star that could belong to an opener", "(* a (*)¦D ¦(* b *)"],
    ["holds one that ends so", "(* (* a (*) b *)¦D"],
    ["may be a directive", "{$INFO a { b } c }¦D"],
  ])("where comments nest %s", (_, marked) => {
    expect(rescanned(marked, { nestsComments: true })).toBe(marked);
  });

  test("that holds an empty one is accepted in Free Pascal's mode", async () => {
    const text = "{$MODE objfpc}\nbegin\n  { a {} b }\nend.\n";
    expect(await formatText(text)).toBe(text);
  });

  test("after slashes leaves out the blanks at its end", () => {
    expect(tokensOf("// a \t \nB")[0].image).toBe("// a");
  });

  test.each([
    ["{ a", "Unclosed comment"],
    ["(*)", "Unclosed comment"],
    ["{$R a", "Unclosed directive"],
    ["(*$R a }", "Unclosed directive"],
    ["{$IF A = '}'", "Unclosed directive"],
    ["{$MODE objfpc} { { }", "Unclosed comment"],
  ])("%j is refused", async (text, message) => {
    expect((await refusalOf(text)).message).toContain(message);
  });
});

test.each([
  ["$IF holds a string", "{$IF A = '}'}¦B"],
  ["$ELSEIF holds comments", "{$ElseIf A {a} (* } *) }¦B"],
  ["$IF may hold a lone quote", "{$IF it's}\n¦B ¦'c'"],
  ["$IF in parentheses ends at their closer", "(*$IF A } *)¦B"],
  ["$DEFINE of a macro holds directives", "{$DEFINE A := {$I b.inc} }¦B"],
  ["$DEFINE of a symbol does not", "{$DEFINE A { }¦B"],
  ["$MESSAGE holds no string", "{$MESSAGE it's}¦B¦'}'"],
])("the directive %s", isScannedAsMarked);

test.each([
  ["is one token to a line", "asm\n¦mov ax, [bx]\n¦ret\n¦end¦;"],
  ["ends at a comment", "asm ¦nop ¦{ a } ¦nop ¦// b\n¦end"],
  ["ends at 'end' on its line, in any case", "asm ¦nop; ret ¦END¦;"],
  ["may be empty", "asm ¦end¦;"],
  ["goes on past a label or a name with 'end' in it", "asm ¦jmp @end, @@end, .end, endless ¦end"],
  ["goes on past strings", 'asm ¦db \'end {\', "end \\" {", "\\"\n¦end'],
  ["may hold the word 'begin'", "asm\n¦begin: nop\n¦end"],
  ["ends at the other branch's 'begin'", "{$IF A}¦asm ¦nop¦{$IFEND}¦{$IF B}¦begin ¦C¦;"],
  ["goes on after a directive", "asm ¦{$IF A}¦beginning: nop¦{$IFEND}¦ret 4 ¦end"],
  ["does not reach into a later branch", "{$IF A}¦asm ¦nop¦{$ELSE}¦B¦;¦C"],
  ["goes on in a later branch", "asm¦{$IF A}¦end¦;¦{$ELSE}¦ret 4 ¦end"],
])("assembler %s", isScannedAsMarked);

describe("the final 'end.'", () => {
  test.each([
    ["an unclosed string and comment", "\nit's  {  not Pascal\n"],
    ["more dots", "..  A:=1\n"],
  ])("may be followed by %s", async (_, rest) => {
    expect(await formatText(`begin end.${rest}`)).toBe(`begin\nend.${rest}`);
  });

  test("may stand in each branch", async () => {
    const output = await formatText("{$IFDEF A}\nbegin end.\n{$ELSE}\nBEGIN B:=1 END.\n{$ENDIF}");
    expect(output).toContain("begin\n  B := 1\nend.\n{$ENDIF}");
  });

  test("may not follow a Ctrl-Z", async () => {
    expect((await refusalOf("{\x1a}begin\n \x1a end.")).message).toMatch(/Ctrl-Z.*\(2:2\)/);
  });
});
