// Inno Setup reads lines before it reads Pascal.
import fc from "fast-check";
import { expect, test } from "vitest";
import { DEFAULT_STYLE } from "../../src/format/format-code.js";
import { format } from "../../src/format/format.js";
import { tokensOfScript } from "../support/inno-compiler.js";
import { propertySettings } from "../support/property-settings.js";

const formatScript = (script, printWidth = 80) =>
  format(script, "inno-setup", { ...DEFAULT_STYLE, printWidth }).text;

test.each([
  [
    "a line that starts with ; is Pascal",
    "[Code]\nbegin A\n;B:=1 end.\n",
    "[Code]\nbegin\n  A;\n  B := 1\nend.\n",
  ],
  [
    "{#Name} on a line that starts with ; is a comment, and stays one",
    "[Code]\nbegin A\n;B('{#Name}')\nend.\n",
    "[Code]\nbegin\n  A\n    ;B('{#Name}')\nend.\n",
  ],
  [
    "a \\ with no blank before it joins nothing",
    "[Code]\nbegin\n//C:\\\nA:=1 end.\n",
    "[Code]\nbegin\n  //C:\\\n  A := 1\nend.\n",
  ],
  [
    "a joined line is no section tag",
    "[Code]\nbegin A:= \\\n[1]\nend.\n",
    "[Code]\nbegin\n  A := \\\n[1]\nend.\n",
  ],
  [
    "a pragma in another section changes the sign that joins",
    '#pragma spansymbol "_"\n[Code]\nbegin\n// off _\nA:=1;\nB:=2 end.\n',
    '#pragma spansymbol "_"\n[Code]\nbegin\n  // off _\nA:=1;\n  B := 2\nend.\n',
  ],
  [
    "pragmas change the brackets of an expansion",
    '#pragma inlinestart "$("\n#pragma inlineend ")"\n[Code]\nbegin A:=$(Name) end.\n',
    '#pragma inlinestart "$("\n#pragma inlineend ")"\n[Code]\nbegin\n  A := $(Name)\nend.\n',
  ],
  [
    "the built-in preprocessor joins nothing",
    "#preproc builtin\n[Code]\nbegin\n// on \\\nA:=1 end.\n",
    "#preproc builtin\n[Code]\nbegin\n  // on \\\n  A := 1\nend.\n",
  ],
  [
    "a name for // turns off the rest of its line",
    '#define Off "//"\n[Code]\nbegin\n{#Off} if A then B;C;\nD:=1 end.\n',
    '#define Off "//"\n[Code]\nbegin\n  {#Off} if A then B;C;\n  D := 1\nend.\n',
  ],
  [
    "a // line is dropped even inside a comment",
    "[Code]\nbegin\n{ a\n// }\nb }\nA:=1 end.\n",
    "[Code]\nbegin\n  { a\n  // }\n  b }\n  A := 1\nend.\n",
  ],
  [
    "a [Code] tag in a conditional counts to the end of its branch",
    "[Setup]\n#if A\n[Code]\nvar B:Byte;\n#else\nAppId=a+b\n#endif\nAppName=a+b\n",
    "[Setup]\n#if A\n[Code]\nvar\n  B: Byte;\n#else\nAppId=a+b\n#endif\nAppName=a+b\n",
  ],
  [
    "code goes on after a conditional that was opened in code",
    "[Code]\n#if A\n[Run]\n[Code]\n#endif\nvar B:Byte;\n",
    "[Code]\n#if A\n[Run]\n[Code]\n#endif\nvar\n  B: Byte;\n",
  ],
  [
    "an expansion may stand for declarations",
    "[Code]\n{#Handlers(3)}\nprocedure P;begin A;\n{#Name}\n:=2 end;\n",
    "[Code]\n{#Handlers(3)}\nprocedure P;\nbegin\n  A;\n  {#Name} := 2\nend;\n",
  ],
  [
    "#emit may stand for an operand",
    "[Code]\nconst A=\n#emit B\n;\n",
    "[Code]\nconst\n  A =\n#emit B\n    ;\n",
  ],
  [
    "the body of a #sub need not fit where it stands",
    "[Code]\n#sub Add\nAdd('{#Name}');\n#endsub\nprocedure P;begin\n#for {I=0;I<3;I++} Add\nend;\n",
    "[Code]\n#sub Add\nAdd('{#Name}');\n#endsub\nprocedure P;\nbegin\n#for {I=0;I<3;I++} Add\nend;\n",
  ],
  [
    "a no-break space is no blank",
    "[Code]\nvar A:Byte; // a \\\u00a0\nB:Byte;\n",
    "[Code]\nvar\n  A: Byte; // a \\\u00a0\n  B: Byte;\n",
  ],
])("%s", (_, input, output) => {
  expect(formatScript(input)).toBe(output);
  expect(formatScript(output)).toBe(output);
});

/** `·` is a gap. None is before `;` or `[`, which mean something else at the start of a line. */
const STATEMENTS = [
  "Total·:=·{#Name}·+·{#Name}Suffix·+·Items[·1·];",
  "Run(·'{#Name}  x',·'{#Setting('Id')}',·1,#13#10,[·1,·2·]·);",
  "Text·:=·'one \\\ntwo'·+·'a{#ifdef A}b{#endif}'·+·Rest;",
  "if·{#ifdef A}1{#else}2{#endif}·>·Limit·then·begin·Stop;·end;",
  "\n#ifdef A\nFirst(·1·);\n#else\nSecond(·2·);\n#endif\n",
  "{#ifdef A}Third;{#endif}",
];
const GAPS = [
  ...[" \\\n", "\n  \\\n  ", " \\\n\n", "\n\n", " {#Off} Gone( 1 );\n", "\n#define B 1 \\\n  +2\n"],
  ...["//a\n", "// a \\\nHidden( 1 );\n", "// a \\ \n", "// a\\\n", "//\\\n", "\n// {#Name\n"],
  ...["{a}", "{a \\}", "{ a \\\n b }", "{ a \\ \n b }", "{a {#Name} b}", "{ a\n// }\n b }"],
];

const scripts = fc
  .tuple(
    fc.array(fc.constantFrom(...STATEMENTS), { minLength: 1, maxLength: 4 }),
    fc.infiniteStream(
      fc.oneof({ arbitrary: fc.constantFrom(" ", "\n"), weight: 6 }, fc.constantFrom(...GAPS)),
    ),
  )
  .map(([statements, gaps]) => {
    const code = `procedure·P;·begin·${statements.join("·")}·end;`;
    const spaced = code.replaceAll("·", () => ` ${gaps.next().value}`);
    return `#define Off "//"\n[Code]\n${spaced}\n[Files]\nSource:  "a"\n`;
  });

test("Inno Setup gets the same tokens from a formatted script, and a second run changes nothing", () => {
  const property = fc.property(scripts, fc.integer({ min: 1, max: 100 }), (script, width) => {
    const output = formatScript(script, width);
    for (const isDefined of [true, false])
      expect(tokensOfScript(output, isDefined)).toEqual(tokensOfScript(script, isDefined));
    expect(formatScript(output, width)).toBe(output);
  });
  fc.assert(property, propertySettings(500));
});
