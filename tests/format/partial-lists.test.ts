// Lists that are formatted line by line, and the columns that chosen lines stay in.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DEFAULT_STYLE } from "../../src/format/format-code.js";
import { formatLines } from "../../src/format/partial/format-parts.js";
import { formatMarked } from "../support/marked-lines.js";

/** As in a diff, a line with `-` is chosen, and those with `+` take its place. One with `=` is chosen, and stays. */
function expectChange(picture, style = {}) {
  const lines = picture.replace(/^\n/, "").split("\n");
  const before = lines
    .filter((line) => line[0] !== "+")
    .map((line) => line.replace(/^./, (mark) => (mark === " " ? "" : ">")));
  const after = lines.filter((line) => line[0] !== "-").map((line) => line.slice(1));
  expect(formatMarked(`${before.join("\n")}\n`, style)).toBe(`${after.join("\n")}\n`);
}

describe("a line of a list is formatted by itself", () => {
  test.each([
    [
      "in a uses clause",
      `
 USES Windows,Messages,
-     Forms ,Dialogs,  
+     Forms, Dialogs,
      Menus,Grids;`,
    ],
    [
      "with the keyword that shares it",
      `
-USES Windows,Messages,
+uses Windows, Messages,
      Menus,Grids;`,
    ],
    [
      "with its leading comma",
      `
 uses
     Windows
-,Forms
+    , Forms
     ,Menus
     ;`,
    ],
    [
      "in a project file",
      `
 program P;
 uses
    Main in 'Main.pas'{Form1},
-Edit IN 'Edit.pas'{Form2},
+   Edit in 'Edit.pas' {Form2},
    View in 'View.pas';
 begin end.`,
    ],
    [
      "among conditionals",
      `
 uses
   {$ifdef A}
     Windows,
-  {$else}
+  {$ELSE}
-Unix,BaseUnix,
+    Unix, BaseUnix,
   {$endif}
     Forms,Menus;`,
    ],
    [
      "in an enumeration",
      `
 type
     TSize=(Tiny,Small,
-  Medium=5,Large,
+           Medium = 5, Large,
            Huge,Vast);`,
    ],
    [
      "in a table",
      `
 const
    Ports: array[0..2] of TPort=(
       (Name:'a';Number:1),
-(Name:'b';Number:2),
+      (Name: 'b'; Number: 2),
       (Name:'c';Number:3));`,
    ],
    [
      "with the bracket that ends it",
      `
 const
    Steps: array[0..3] of Byte=
      (1,2,
-      3,4);
+      3, 4);`,
    ],
    [
      "above the rows, which it does not leave",
      `
 const
-     Steps:array[0..3] of byte=(
+     Steps: array[0..3] of Byte = (
        1,2,
        3,4
      );`,
    ],
    [
      "beside the keyword of its section",
      `
-  TYPE TSize=(
+  type TSize = (
       Small,
       Large
   );`,
    ],
    [
      "at the depth of its own brackets",
      `
 const
    Grid: array[0..1, 0..3] of Byte=(
       (1,2,
        3,4),
       (5,6,
-7,8)
+       7, 8)
    );`,
    ],
    [
      "if it is the closing bracket",
      `
 type
     TSize=(
         Small,
         Large
-);
+    );`,
    ],
    [
      "in a statement's table",
      `
 begin
     Run([
         Field('a',1),
-  Field('b',2)
+        Field('b', 2)
     ]);
 end.`,
    ],
    [
      "in an include file of rows",
      `
 (1,2)
-,(3,4)
+, (3, 4)
 ,(5,6)`,
    ],
    [
      "with the line that goes on with its comment",
      `
 type
     TSize=(
         Small,
-  Large,// big
-        // enough
+        Large, // big
+               // enough
         Huge
     );`,
    ],
    [
      "with tabs, like its neighbours",
      `
 uses
 \tWindows,Messages,
-Forms;
+\tForms;`,
    ],
  ])("%s", (_, picture) => expectChange(picture));

  test("what does not fit gets a new line, and is not pushed into the next", () => {
    expectChange(
      `
 uses
    Windows,Messages,
-   Forms,Dialogs,Controls,Graphics,
+   Forms, Dialogs, Controls,
+   Graphics,
    Menus,Grids;`,
      { printWidth: 30 },
    );
  });

  test("a row breaks between records before it breaks inside one", () => {
    expectChange(
      `
 const
   Ports: TPorts=(
     (A:1;B:2),
-    (A:3;B:4),(Name:'control';Number:8443),
+    (A: 3; B: 4),
+    (Name: 'control';
+      Number: 8443),
     (A:5;B:6));`,
      { printWidth: 30 },
    );
  });

  test("no line of a script comes to start with `#`", () => {
    expectChange(
      `
 [Code]
 const
   Ends = [
     1,2,
-    'a','b','c',#13,'d'];
+    'a', 'b',
+    'c', #13, 'd'];`,
      { printWidth: 20, language: "inno-setup" },
    );
  });

  test("a removed line changes no other", () => {
    const text = "uses\n A,B,\n C,D;\n";
    expect(formatLines(text, "pascal", DEFAULT_STYLE, [{ first: 3, last: 2 }]).text).toBe(text);
  });

  test("whichever lines are chosen, the others stay", () => {
    const names = fc.array(fc.constantFrom("A", "Forms", "Vcl.Controls"), {
      minLength: 1,
      maxLength: 9,
    });
    const row = fc.record({ names, indent: fc.nat(8), isChosen: fc.boolean() });
    const frame = fc.constantFrom(["USES", "Z;"], ["CONST T:TT=(", "Z);"], ["CONST T=[", "Z];"]);
    const property = fc.property(frame, fc.array(row), ([head, tail], rows) => {
      const lines = rows.map(
        ({ names, indent, isChosen }) =>
          `${isChosen ? ">" : ""}${" ".repeat(indent)}${names.join(" ,")} ,`,
      );
      const result = formatMarked([head, ...lines, tail].join("\n"), { printWidth: 40 }).split(
        "\n",
      );
      const isUnformatted = (line) => line.endsWith(" ,");
      expect(result.filter(isUnformatted)).toEqual(lines.filter((line) => line[0] !== ">"));
      expect(result.filter((line) => !isUnformatted(line) && line.length > 40)).toEqual([]);
      expect([result[0], result.at(-1)]).toEqual([head, tail]);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});

describe("a list is formatted whole", () => {
  test.each([
    [
      "if it has one line",
      `
-uses A,B;
+uses
+  A, B;
 var C:Byte;`,
    ],
    [
      "if all of its lines are chosen",
      `
 type
-  TSize=(Small,
-Large);
+  TSize = (Small, Large);`,
    ],
    [
      "if its other lines are formatted already",
      `
 program P;

 uses
   A in 'a.pas',
-B in 'b.pas', C in 'c.pas',
+  B in 'b.pas',
+  C in 'c.pas',
   D in 'd.pas';

 begin end.`,
    ],
  ])("%s", (_, picture) => expectChange(picture));

  test("with its closing bracket, if only that line is not chosen", () => {
    const before = "type\n  TA = Byte;\n>      TSize=(\n>        Small,\n>        Large\n      );";
    expect(formatMarked(before)).toBe(
      "type\n  TA = Byte;\n  TSize = (\n    Small,\n    Large\n  );",
    );
  });
});

describe("a chosen line keeps the column", () => {
  test.each([
    [
      "of the comments around it",
      `
 var
   Id : Word;        // printed
-  Net:Double;       // kilograms
+  Net: Double;      // kilograms
   Sealed : Boolean; // by customs`,
    ],
    [
      "of a comment that goes on",
      `
 var
   Id : Word;    // printed
-  Net:Double;   // in kilograms,
+  Net: Double;  // in kilograms,
                 // without the crate`,
    ],
    [
      "with the tabs that reach it",
      `
 var
   Id : Word;\t\t// printed
-  Net:UInt8;\t\t// kilograms
+  Net: UInt8;\t\t// kilograms`,
    ],
    [
      "that tabs of another width reach",
      `
 var
   Id : Word;\t\t// printed
-  GrossWeight:Double;\t// kilograms
+  GrossWeight: Double;\t// kilograms`,
    ],
    [
      "of comments in assembler, with their tabs",
      `
 begin
   asm
=\tmov\tr4, #80\t\t\t(* space *)
=\tldr\tr5, [r11, #4]\t\t(* size *)
   end;
 end.`,
    ],
    [
      "of the first of two comments",
      `
 var
   Id : Word;    { printed } // on the lid
-  Net:Double;   { kilograms } // or pounds
+  Net: Double;  { kilograms } // or pounds`,
    ],
    [
      "of a comment of several lines",
      `
 var
   Id : Word;      { printed }
-  Net:Double;     { in kilograms,
-                    without the crate }
+  Net: Double;    { in kilograms,
+                    without the crate }`,
    ],
    [
      "of other chosen lines, however far each is indented",
      `
 begin
     Prepare(a,b);
-    Total:=Total+1;     // one more
+    Total := Total + 1; // one more
     if Done then
-            Stop( 1 );  // at once
+            Stop(1);    // at once
 end.`,
    ],
    [
      "of the fields' values that end in one place",
      `
 const
    Sizes: TSizes=(
      (X:  1;Y: 20),
=     (X: 10;Y:  2));`,
    ],
    [
      "of the comments in a list",
      `
 type
    TSize=(
       Small=1,    // for letters
-      Large=2,    // for parcels
+      Large = 2,  // for parcels
       Huge=3);    // for crates`,
    ],
    [
      "of the cells that end in one place",
      `
 const
    Rates: TRates=(
      (   1,  -20,   300),
=     (-500,    6,     7),
      (  90, 1000,   -11));`,
    ],
    [
      "of a first cell that ends in one place",
      `
 const
    Rates: TRates=(
      1000,  20,
=        1, 300,
      1000,  20);`,
    ],
    [
      "of cells that have no room for a space",
      `
 const
    Rates: TRates=(
      (  1,  2),
=     (100,200));`,
    ],
    [
      "of the fields that start in one place",
      `
 const
    Ports: TPorts=(
      (Name:'control';   Number:8443),
-     (Name:'data';      Number:20));
+     (Name: 'data';     Number: 20));`,
    ],
  ])("%s", (_, picture) => expectChange(picture));

  test("but not if its code now reaches past it", () => {
    expectChange(`
 begin
   A:=1;   // one
-  B:=C+D; // two
+  B := C + D; // two
 end.`);
  });

  test("but not one that it shares by chance", () => {
    expectChange(`
 begin
   A := 10; // one
-  B  := 1; // two
+  B := 1; // two
 end.`);
  });

  test("but not one beyond a blank line", () => {
    expectChange(`
 var
   Id : Word;    // printed

-  Net:Double;   // kilograms
+  Net: Double; // kilograms`);
  });
});

describe("a builder keeps its levels", () => {
  test("when one link is chosen among unformatted code", () => {
    const before = [
      "begin",
      "    Prepare(a,b);",
      "    Writer",
      "        .BeginObject('customer')",
      ">            .Add('name',CustomerName)",
      "        .EndObject",
      "",
      "        .Add('total',OrderTotal);",
      "end.",
    ];
    expect(formatMarked(before.join("\n")).split("\n").slice(1, -1)).toEqual([
      "    Prepare(a,b);",
      "    Writer",
      "      .BeginObject('customer')",
      "        .Add('name', CustomerName)",
      "      .EndObject",
      "",
      "      .Add('total', OrderTotal);",
    ]);
  });

  test("around a table, and in a link that must be split", () => {
    expectChange(
      `
 begin
     Writer
         .BeginObject('a')
             .Add([
                 'a',1,
-                'b',2
+                'b', 2
             ])
-            .Add('name',Name).Add('town',Town)
+            .Add('name', Name)
+            .Add('town', Town)
         .EndObject;
 end.`,
      { printWidth: 36 },
    );
  });

  test("around a statement of an anonymous method", () => {
    expectChange(`
 begin
     Query
         .Where(
             function: Boolean
             begin
-                Result:=A>1;
+                Result := A > 1;
             end)
             .Order('name')
         .Open;
 end.`);
  });
});
