// Spaces in and around comments and directives that share a line with code.
import { test } from "vitest";
import { formatsAsShown } from "./support.js";

test.for([
  ["after code", "A;//b", "A; // b"],
  ["between operands", "A:=1{b}+{c}2", "A := 1 { b } + { c } 2"],
  ["beside another", "A{b}(*c*);", "A { b } (* c *);"],
  ["inside brackets", "A( {b} 1 {c} )[ {d} 2 {e} ]", "A({ b } 1 { c })[{ d } 2 { e }]"],
  ["before a separator", "var A{b} ,C{d} :Byte{e} ;", "var\n  A { b }, C { d }: Byte { e };"],
  ["around a dot", "A {b} . {c} D", "A { b }.{ c } D"],
  ["before a bracket", "A{b}(1)", "A { b } (1)"],
  ["at the start of the file", "  {a}B", "{ a } B"],
  ["that ends a line after an opener", "A({b}\n1)", "A( { b }\n  1)"],
])("a comment is spaced %s", formatsAsShown());

test.for([
  ["the name after it", "A( {%H-}B)", "A({%H-}B)"],
  ["the name after it, past a comma", "A(B,{%H-}C)", "A(B,{%H-}C)"],
  ["the name after it, and keeps the space before", "A(B, {%H-}C)"],
  ["the name before it", "A(B{%H-}, C)"],
  ["the name before it, but not an operator after a blank", "A := B{%H-} +1", "A := B{%H-} + 1"],
  ["the code before it at the end of a line", "A;{%H-}\nB"],
  ["a comment after it", "A; {%H-}{ b }\nC"],
  ["nothing if it did not", "A(B  {%H-}  +C)", "A(B {%H-} + C)"],
  ["both sides in parentheses too", "A(*!*)(B)"],
  ["no code if it has two lines", "A{!\n}:=1", "A {!\n} := 1"],
])("a comment that starts with a symbol touches %s", formatsAsShown());

test.for(
  [
    ["//PALOFF"],
    ["//NOSONAR"],
    ["//noslz"],
    ["{PROFILE-NO}"],
    ["(*PROFILE-BEGIN*)"],
    ["{gnugettext: scan-all}"],
    ["//dxgettext: ignore"],
    ["//FI:W510"],
  ].map(([marker]) => [marker, marker]),
)("%s is a tool's, and gets no space", formatsAsShown());

test.for([
  ["a word and a colon", "//Note: a", "// Note: a"],
  ["a tool's word further on", "//See NOSONAR", "// See NOSONAR"],
])("%s make no tool's comment", formatsAsShown());

test.for([
  ["touches what it touched", "A := {$IFDEF B}1{$ELSE}2{$ENDIF};"],
  [
    "keeps one of the spaces that it had",
    "A := {$IF B}  1  {$IFEND}  ;",
    "A := {$IF B} 1 {$IFEND} ;",
  ],
  ["gets the space after ':='", "A:={$IFDEF B}1{$ENDIF}", "A := {$IFDEF B}1{$ENDIF}"],
  ["gets the space after an operator", "A:=1+{$IF B}2{$IFEND}", "A := 1 + {$IF B}2{$IFEND}"],
  ["gets the space after a comma", "A(1,{$IF B}2{$IFEND})", "A(1, {$IF B}2{$IFEND})"],
  ["gets none after a sign", "A := -{$IFDEF B}1{$ENDIF}"],
  ["gets none after a name", "A := B{$IFDEF C} + 1{$ENDIF}"],
  ["gets none after type arguments", "var\n  A: TList<B>{$IFDEF C} = nil{$ENDIF};"],
  ["gets none if it is no conditional", "A := 1 +{$R-}2"],
  ["is spaced like an operand if it is an include", "A:={$I b}+{$I c};", "A := {$I b} + {$I c};"],
  ["is not spaced inside brackets if it is an include", "A({$I b})"],
  ["gets a space before a comment", "{$R+}{a}\nB", "{$R+} { a }\nB"],
])("a directive %s", formatsAsShown());
