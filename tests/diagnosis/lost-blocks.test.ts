import { describe, expect, test } from "vitest";
import { messageFor } from "./support.js";

/** A unit around some routines, whose first line is then line 4. */
const unit = (code) =>
  `unit Depot;\ninterface\nimplementation\n${code}\n\nprocedure Last;\nbegin\nend;\n\nend.\n`;

const STYLES = {
  "begin level with if": (pad, step) => [`\n${pad}begin`, pad + step, pad],
  "then begin": (pad, step) => [" begin", pad + step, pad],
  "begin indented": (pad, step) => [`\n${pad}${step}begin`, pad + step + step, pad + step],
  "statements level with begin": (pad, step) => [`\n${pad}${step}begin`, pad + step, pad + step],
};

/** Three nested blocks, the middle one marked and followed by a sibling. */
function routine(style, step) {
  const block = (pad, heading, body, mark = "") => {
    const [opener, inner, outer] = style(pad, step);
    return `${pad}${heading}${opener}${mark && "{<}"}\n${body(inner)}\n${outer}end;${mark && "{>}"}`;
  };
  const calls = (pad) => `${pad}Start;\n${pad}Weigh;`;
  const loop = (pad) => `${calls(pad)}\n${block(pad, "while Busy do", calls)}`;
  const both = (pad) =>
    `${block(pad, "if Ready then", loop, "marked")}\n${block(pad, "if Late then", calls)}`;
  return unit(
    `procedure Load;\nbegin\n${block(step, "for Bay in Bays do", both)}\n${step}Seal;\nend;`,
  );
}

const lineOf = (text, mark) => text.slice(0, text.indexOf(mark)).split("\n").length;

describe.each(Object.entries(STYLES))("%s", (_, style) => {
  describe.each([" ", "  ", "\t"])("indented by %j", (step) => {
    const text = routine(style, step);
    const [begin, end] = [lineOf(text, "{<}"), lineOf(text, "{>}")];

    test("a lost end", () => {
      expect(messageFor(text.replace("end;{>}", ""))).toBe(
        `${begin}: The 'begin' on line ${begin} has no 'end'. By the indentation, one is missing ` +
          `after line ${end - 1}. | ${end - 1}: The 'end' may be missing here.`,
      );
    });

    test("a lost begin", () => {
      expect(messageFor(text.replace("begin{<}", ""))).toBe(
        `${lineOf(text, "if Ready")}: The 'end' on line ${end} has no 'begin'. By the indentation, ` +
          `one is missing here, before line ${begin + 1}. | ${end}: This 'end' has no 'begin'.`,
      );
    });

    test("a begin too many", () => {
      const added = text.replace(/\{<\}\n.*\n(\s*)/, "$&begin\n$1");
      expect(messageFor(added)).toMatch(
        `${begin + 2}: The 'begin' on line ${begin + 2} has no 'end'`,
      );
    });
  });
});

const body = (statements) => unit(`procedure Load;\nbegin\n${statements}\n  Seal;\nend;`);
const types = (entries) =>
  `unit Depot;\ninterface\ntype\n${entries}\n  TBay = 1..9;\nimplementation\nend.`;

test.each([
  [
    "case",
    body("  case Bay of\n    1: Start;\n  else\n    Stop;"),
    "6: The 'case' on line 6 has no 'end'",
  ],
  [
    "case with level labels",
    body("  case Bay of\n  1: Start;\n  else\n    Stop;"),
    "6: The 'case' on line 6 has no 'end'",
  ],
  [
    "the end of try",
    body("  try\n    Start;\n  finally\n    Stop;"),
    "6: The 'try' on line 6 has no 'end'",
  ],
  [
    "finally and end",
    body("  try\n    Start;"),
    "6: The 'try' on line 6 has no 'except' or 'finally'",
  ],
  [
    "try",
    body("  Open;\n    Start;\n  finally\n    Stop;\n  end;"),
    "6: The 'finally' on line 8 has no 'try'",
  ],
  ["until", body("  repeat\n    Start;"), "6: The 'repeat' on line 6 has no 'until'"],
  [
    "repeat",
    body("  Open;\n    Start;\n  until Done;"),
    "6: The 'until' on line 8 has no 'repeat'",
  ],
  [
    "the heading of case",
    body("  Open;\n    1: Start;\n    2, 3: Stop;\n  end;"),
    "6: The 'end' on line 9 has no 'case'",
  ],
  [
    "end before else",
    body("  if Ready then\n  begin\n    Start;\n  else\n    Stop;"),
    "7: The 'begin' on line 7 has no 'end'",
  ],
  [
    "an end too many",
    body("  if Ready then\n  begin\n    Start;\n  end;\n  end;"),
    "10: The 'end' on line 10 has no 'begin'.",
  ],
  [
    "begin after a long condition",
    body("  if Ready and\n    Sealed then\n    Start;\n    Stop;\n  end;"),
    "7: The 'end' on line 10 has no 'begin'",
  ],
  [
    "begin of an arm",
    body("  case Bay of\n    1:\n      Start;\n      Stop;\n    end;\n  end;"),
    "7: The 'end' on line 10 has no 'begin'",
  ],
  [
    "end of an anonymous method",
    body("  Run(\n    procedure\n    begin\n      Start;\n  );"),
    "8: The 'begin' on line 8 has no 'end'",
  ],
  [
    "a routine's begin",
    unit("procedure Load;\n  Start;\n  Stop(1);\nend;"),
    "4: The 'end' on line 7 has no 'begin'",
  ],
  [
    "begin after variables",
    unit("procedure Load;\nvar\n  A: Byte;\n  B: Byte;\n  A := 1;\nend;"),
    "7: The 'end' on line 9 has no 'begin'",
  ],
  [
    "a program's begin",
    "program Depot;\nvar\n  A: Byte;\n\n  A := 1;\nend.",
    "3: The 'end' on line 6 has no 'begin'",
  ],
  [
    "a routine's end",
    unit("procedure Load;\nbegin\n  Start;"),
    "5: The 'begin' on line 5 has no 'end'",
  ],
  [
    "an empty routine's end",
    unit("procedure Load;\nbegin"),
    "5: The 'begin' on line 5 has no 'end'",
  ],
  [
    "the last routine's end",
    "unit Depot;\ninterface\nimplementation\nprocedure Load;\nbegin\n  Start;\nend.",
    "5: The 'begin' on line 5 has no 'end'",
  ],
  ["a program's end", "program Depot;\nbegin\n  Start;\n", "2: The 'begin' on line 2 has no 'end'"],
  [
    "a class's end",
    types("  TCrate = class\n  private\n    FSize: Byte;\n  public\n    procedure Seal;"),
    "4: The 'class' on line 4 has no 'end'. By the indentation, one is missing after line 8.",
  ],
  [
    "a variant record's end",
    types("  TCrate = packed record\n    case Byte of\n      1: (Size: Byte);"),
    "4: The 'record' on line 4 has no 'end'",
  ],
  [
    "record",
    types("  TCrate =\n    Size: Byte;\n    Mass: Byte;\n  end;"),
    "4: The 'end' on line 7 has no 'record'",
  ],
  [
    "a bodiless class's semicolon",
    types("  EFull = class(Exception)"),
    "4: A ';' is missing after ')'.",
  ],
  [
    "a row's bracket",
    "const\n  Rates: TRates = (\n    (1, 2),\n    (3, 4,\n    (5, 6));",
    "4: The '(' on line 4 has no ')'. One may be missing on line 4.",
  ],
  [
    "a call's bracket",
    body("  Send(Crate,\n    Bay;"),
    "6: The '(' on line 6 has no ')'. One may be missing on line 7.",
  ],
  [
    "an opening bracket",
    body("  Send Crate,\n    Bay);"),
    "6: The ')' on line 7 has no '('. A '(' may be missing here.",
  ],
  ["a bracket too many", body("  Send(Crate[1]]);"), "6: The ']' on line 6 has no '['."],
])("finds %s", (_, text, start) => {
  expect(messageFor(text).slice(0, start.length)).toBe(start);
});

test("tabs may stand for eight spaces", () => {
  const text = body(
    "    if A then\n    begin\n\tif B then\n\tbegin\n\t    Start;\n        Stop;\n    end;",
  );
  expect(messageFor(text)).toMatch(/^9: .* missing after line 10\./);
});

test("the first of two faults is found", () => {
  const broken = "procedure Load;\nbegin\n  if A then\n  begin\n    Start;\nend;\n";
  expect(messageFor(unit(broken + broken))).toMatch(/^7: The 'begin' on line 7/);
});

describe("among conditionals", () => {
  const heading = "{$IFDEF A}\n  if Ready then begin\n{$ELSE}\n  if Late then begin\n{$ENDIF}";

  test("two openers share one end", () => {
    const text = body(`${heading}\n    while Busy do\n    begin\n      Start;\n  end;`);
    expect(messageFor(text)).toMatch(/^12: The 'begin' on line 12 has no 'end'/);
  });

  test("branches that exclude each other are not the fault", () => {
    const name = "  Name := {$IFDEF WIN} 'w' {$ENDIF} {$IFDEF MAC} 'm' {$ENDIF};";
    const text = body(`${name}\n  while Busy do\n  begin\n    Start;`);
    expect(messageFor(text)).toMatch(/^8: The 'begin' on line 8 has no 'end'/);
  });

  test("a fault inside a branch is a warning", () => {
    const text = body("{$IFDEF A}\n  while Busy do\n  begin\n    Start;\n  Stop;\n{$ENDIF}");
    expect(messageFor(text)).toMatch(
      /^8: The 'begin' on line 8 .* on line 6 was kept as written\. \| 9:/,
    );
  });
});

test("lines count from the top of an Inno Setup script", () => {
  const script = "[Setup]\nA=1\n[Code]\nprocedure P;\nbegin\n  if A then\n  begin\n    B;\nend;\n";
  expect(messageFor(script, "inno-setup")).toMatch(
    /^7: The 'begin' on line 7 .* after line 8\. \| 8:/,
  );
});

test.each([
  ["no indentation", unit("procedure Load;\nbegin\nif A then\nbegin\nStart;\nStop;\nend;")],
  [
    "no indentation and no begin",
    unit("procedure Load;\nbegin\nif A then\nStart;\nend;\nStop(1);\nend;"),
  ],
  ["another fault in ragged code", body("  if A then\n     begin\n  Start := ;\n   end;")],
  ["a semicolon before else", body("  if A then\n  begin\n    Start;\n  end;\n  else\n    Stop;")],
  ["a fault within one line", body("  Send(Crate, Bay;")],
])("keeps the parser's message for %s", (_, text) => {
  expect(messageFor(text)).toMatch(/^\d+: Expected /);
});
