// Comments and directives on lines of their own.
import { describe, test } from "vitest";
import { formatsAsShown } from "./support.js";

const block = (text) => `begin\n${text}\nend.`;
const inBlock = ([title, ...texts]) => [title, ...texts.map(block)];

describe("the later lines of a comment", () => {
  test.for(
    [
      ["move right with the first", "{ a\n  b }", "  { a\n    b }"],
      ["move left with the first", "      { a\n        b }", "  { a\n    b }"],
      ["move right though one stands left of it", " { a\nb\n   c }", "  { a\n b\n    c }"],
      ["move left though one stands left of it", "    { a\n   b\n      c }", "  { a\n b\n    c }"],
      ["stop at the margin", "      { a\n b\n        c }", "  { a\nb\n    c }"],
      ["stay empty", "{ a\n\n  b }", "  { a\n\n    b }"],
      ["keep the tabs past the shared indent", "{ a\n\n\tb }", "  { a\n\n  \tb }"],
      ["keep them past an empty line", " { a\n\n \tb }", "  { a\n\n  \tb }"],
      ["count a tab as its columns", "\t\t{ a\n\t b }", "  { a\n b }"],
      ["keep their tabs if the first stays", "  { a\n\tb }"],
      ["stay if the first follows code", "A; { b\n c }", "  A; { b\n c }"],
    ].map(inBlock),
  )("%s", formatsAsShown());

  test.for([["get tabs with the first", block("  { a\n    b }"), block("\t{ a\n\t  b }")]])(
    "%s",
    formatsAsShown({ useTabs: true }),
  );
});

test.for(
  [
    [
      "moves with its statement",
      "A := '''\n     b\n\n      c\n     '''",
      "  A := '''\n    b\n\n     c\n    '''",
    ],
    [
      "loses the blanks of an empty line",
      "A := '''\n      b\n  \n      '''",
      "  A := '''\n    b\n\n    '''",
    ],
    ["keeps five quotes", "A := '''''\n'''\n'''''", "  A := '''''\n    '''\n    '''''"],
    ["stays if a line is left of its closer", "A := '''\nb\n    '''", "  A := '''\nb\n    '''"],
    ["stays if it is in backticks", "A := `b\n    c`", "  A := `b\n    c`"],
  ].map(inBlock),
)("a string of several lines %s", formatsAsShown());

test.for(
  [
    ["stays at the margin", "//if A then\n//  B;\n  C"],
    ["may have a tab", "//if A then\n//\tB;\n  C"],
    ["may be one line", "//  B;\n  C"],
    ["is indented if it was", " //if A then\n //  B;\nC", "  //if A then\n  //  B;\n  C"],
    ["ends at another column", "//  B;\n //c\nD", "//  B;\n  // c\n  D"],
    ["ends at a comment in braces", "//  B;\n{c}\n//d\nE", "//  B;\n  { c }\n  // d\n  E"],
    ["ends at a blank line", "  A;\n//  B;\n\n//c\nD", "  A;\n//  B;\n\n  // c\n  D"],
    ["starts after a blank line", "  A;\n//b\n\n//  C;\nD", "  A;\n  // b\n\n//  C;\n  D"],
  ].map(inBlock),
)("commented-out code %s", formatsAsShown());

test.for([
  ["stays under it", "A:=1; // b\n      // c\nD", "A := 1; // b\n        // c\nD"],
  ["may go on", "A; // b\n   // c\n   // d\nE"],
  ["is no continuation after a blank line", "A; // b\n\n   // c\nD", "A; // b\n\n// c\nD"],
  ["is none in braces", "A; { b }\n   { c }\nD", "A; { b }\n{ c }\nD"],
  ["is none of the file's first", "  // a\n  // b\nC", "// a\n// b\nC"],
  [
    "comes before a required blank line",
    "const\n  A = 1; // b\n         // c\n// d\nvar E: Byte;",
    "const\n  A = 1; // b\n         // c\n\n// d\nvar\n  E: Byte;",
  ],
])("a comment under one that ends a line %s", formatsAsShown());

test.for(
  [
    ["a directive at the margin", "  {$R+}\n  A", "{$R+}\n  A"],
    ["a disabled directive like a directive", "  {.$R+}\n  (*.$Q+*)\n  A", "{.$R+}\n(*.$Q+*)\n  A"],
    [
      "a version's keyword like a comment",
      "{$Id$}\n{$Rev: 4 $}\nA",
      "  {$Id$}\n  {$Rev: 4 $}\n  A",
    ],
    ["a directive before code like the code", "A;\n{$R+} B", "  A;\n  {$R+} B"],
    [
      "a directive in a branch one level in",
      "{$IF A}\n{$R+}\n{$IFEND}\nB",
      "{$IF A}\n  {$R+}\n{$IFEND}\n  B",
    ],
    [
      "a comment among directives like them",
      "{$IF A}\n{$IF B}\n// c\n{$R+}\n{$IFEND}\n{$IFEND}\nD",
      "{$IF A}\n  {$IF B}\n    // c\n    {$R+}\n  {$IFEND}\n{$IFEND}\n  D",
    ],
    [
      "a comment in a branch with code like the code",
      "{$IF A}\n  {$IF B}\n  // c\n  D;\n  // e\n  {$IFEND}\n{$IFEND}\n  F",
    ],
    [
      "a comment among directives no less than the code",
      "  try\n{$IF A}\n    // b\n{$IFEND}\n    C\n  finally\n  end",
    ],
  ].map(inBlock),
)("the formatter indents %s", formatsAsShown());

describe("a comment below a section", () => {
  const routine = (text) => `procedure A;\nvar\n  B: Byte;\n${text}\nbegin\nend;`;

  test.for(
    [
      ["stays with it if it is indented", "      // c\n { d }", "  // c\n  { d }"],
      [
        "goes with the keyword from the first that is not",
        "  // c\n// d\n  // e",
        "  // c\n// d\n// e",
      ],
      ["goes with the keyword after a directive", "  {$R+}\n  // c", "{$R+}\n// c"],
    ].map(([title, ...texts]) => [title, ...texts.map(routine)]),
  )("%s", formatsAsShown());

  test.for([
    [
      "goes with the keyword after a blank line",
      "const\n  A = 1;\n\n  // b\nvar C: Byte;",
      "const\n  A = 1;\n\n// b\nvar\n  C: Byte;",
    ],
  ])("%s", formatsAsShown());
});

describe("a required blank line", () => {
  const [A, B] = ["procedure A;\nbegin\nend;", "procedure B;\nbegin\nend;"];
  const between = (head, marked) =>
    [marked.replace("¶", ""), marked.replace("¶", "\n")].map((text) => `${head}${A}\n${text}${B}`);

  test.for([
    ["goes before a comment", ...between("", "¶// c\n")],
    ["goes before an include", ...between("", "¶{$I c}\n")],
    ["goes before a whole conditional", ...between("", "¶{$IF C}\n{$IFEND}\n")],
    ["goes before a whole region", ...between("", "¶{$REGION}\n{$ENDREGION}\n")],
    ["goes after a closer", ...between("{$IF C}\n", "// d\n{$IFEND}\n¶// e\n")],
    ["goes after two closers", ...between("{$IF C}\n  {$IF D}\n", "  {$IFEND}\n{$IFEND}\n¶")],
    [
      "goes after a closer that follows a whole conditional",
      ...between("{$IF C}\n", "  {$IF D}\n  {$IFEND}\n{$IFEND}\n¶"),
    ],
    ["goes after a region's end", ...between("{$REGION}\n", "{$ENDREGION}\n¶")],
    ["is not added if the author has one", ...between("", "// c\n\n")],
    [
      "goes after the include that is a routine's body",
      `procedure A;\n{$I a}\n// b\n${B}`,
      `procedure A;\n{$I a}\n\n// b\n${B}`,
    ],
  ])("%s", formatsAsShown());
});

test.for(
  [
    ["are kept between statements", "  A;\n\n{$I b}\n\n  C"],
    ["go after 'begin' and before 'end'", "\n{$I a}\n", "{$I a}"],
    ["are kept after it, at a block's start", "\n{$I a}\n\n  B", "{$I a}\n\n  B"],
    ["are kept before it, at a block's end", "  A;\n\n{$I b}\n", "  A;\n\n{$I b}"],
    ["are kept between two", "{$I a}\n\n{$I b}"],
  ].map(inBlock),
)("blank lines beside an include %s", formatsAsShown());

test.for([
  [
    "a directive in parentheses does not move them down, as a comment would",
    "if A or (B and\n{$IFDEF C}\n  D and\n{$ENDIF}\n  E) then\n  Run;",
  ],
  ["a comment of two lines after a file's first word splits its chain", "A {b\nc}.D(1)\n  .E(2);"],
])("%s", formatsAsShown());

test.for([
  [
    "a unit's name is not parted from the prefix that a later branch gives it",
    "uses\n  Classes,\n  {$IFDEF A}{$ELSE}System.{$ENDIF}SysUtilsOfTheNorth;",
  ],
])("%s", formatsAsShown({ printWidth: 40 }));
