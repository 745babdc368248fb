import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { refusalOf } from "../support/format.js";
import { messageFor } from "./support.js";

test.each([
  ["ancestor-without-bracket", "The ')' on line 2 has no '('. A '(' may be missing here."],
  ["field-without-colon", "A ':' is missing after 'Save'."],
  ["merge-conflict", "The file holds a merge conflict"],
  ["missing-begin", "The 'end' on line 7 has no 'begin'"],
  ["missing-class-end", "The 'class' on line 5 has no 'end'"],
  ["missing-end", "The 'begin' on line 8 has no 'end'"],
  ["missing-operand", "Expected an expression"],
  ["missing-semicolon", "A ';' is missing after 'Start'."],
  ["parameter-without-name", "A name is missing before ':'."],
])("through Prettier, %s is refused at its marked line", async (name, message) => {
  const text = readFileSync(`tests/diagnosis/inputs/${name}.pas`, "utf8");
  const line = text.split("\n").findIndex((each) => each.includes("{ here }")) + 1;
  for (const input of [text, text.replaceAll("\n", "\r\n")]) {
    const error = await refusalOf(input);
    expect([error.loc.start.line, error.reason]).toEqual([line, expect.stringContaining(message)]);
    expect(error.codeFrame).toMatch(new RegExp(`> +${line} \\|`));
  }
});

test.each([
  ["uses\n  Classes\n  SysUtils;", "2: A ',' is missing after 'Classes'."],
  ["begin\n  if Ready\n\n    Start;\nend.", "2: A 'then' is missing after 'Ready'."],
  ["begin\n  while Busy\n  begin\n  end;\nend.", "2: A 'do' is missing after 'Busy'."],
  ["begin\n  case Bay\n    1: Start;\n  end;\nend.", "2: A 'of' is missing after 'Bay'."],
  ["procedure Load\nbegin\nend;", "1: A ';' is missing after 'Load'."],
  ["procedure Put(A: Byte; var : Byte);", "1: A name is missing before ':'."],
  ["begin\n  Bays := [1, ;\nend.", "2: Expected an expression but found ';'."],
  // No one token mends this.
  ["begin\n  Start\n  then Stop;\nend.", "3: Expected ';' or 'end' but found 'then'."],
])("%j", (text, message) => {
  expect(messageFor(text)).toBe(message);
});

describe("a merge conflict", () => {
  const conflict = (ours, theirs) => `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> feature`;

  test("is named where it leaves a conditional unclosed", () => {
    const text = `begin\n${conflict("{$IFDEF A}", "{$IFDEF B}")}\n  Start;\n{$ENDIF}\nend.`;
    expect(messageFor(text)).toMatch(/^2: .* merge conflict, from here to line 6\..* \| 6: /);
  });

  test("is named inside a branch", () => {
    const text = `begin\n{$IFDEF A}\n${conflict("Start", "Stop")}\n{$ENDIF}\nend.`;
    expect(messageFor(text)).toMatch(/^3: .* merge conflict/);
  });

  test("in a comment is not blamed for another fault", () => {
    expect(messageFor(`{\n${conflict("a", "b")}\n}\nbegin A := ; end.`)).toMatch(/^8: Expected/);
  });
});

test.each([
  ["begin\n  \x1b[31mStart\x1b[0m;\nend.", "2: Found a terminal's colour code (ESC[31m)."],
  ["\x1b[1;32mbegin\nend.", "1: Found a terminal's colour code (ESC[1;32m)."],
  ["begin\n  Start;\x1b[0m\nend.", "2: Found a terminal's colour code (ESC[0m)."],
  ["begin\n  Wei\x08ght := 1;\nend.", "2: Found a control character (backspace, U+0008)"],
  ["begin\n  Wei\x01ght := 1;\nend.", "2: Found a control character (U+0001)"],
  ["begin\n  A := 1\x7f;\nend.", "2: Found a control character (delete, U+007F)"],
  ["begin\n  Say('\x1b[31m') := ;\nend.", "2: Expected an expression"],
])("names what is in %j", (text, start) => {
  expect(messageFor(text).slice(0, start.length)).toBe(start);
});

describe("a branch that does not parse", () => {
  const around = (branch) => `begin\n  Start;\n{$IFDEF OLD}\n  ${branch}\n{$ENDIF}\n  Stop;\nend.`;

  test.each([
    "This unit needs Delphi 7!",
    "Don't compile this for Linux",
    "UNSUPPORTED COMPILER VERSION (2010 or later)",
    "Error: needs Free Pascal",
    "'this unit is for Windows only'",
    "Implement this",
    "if you see this, update your compiler.",
    "not implemented yet:\n  use the other library",
    "#ERROR needs a newer compiler",
    "Diese Unit benötigt Delphi 7",
    "todo",
  ])("gets no warning for the prose %j", (branch) => {
    expect(messageFor(around(branch))).toBeUndefined();
  });

  test.each([
    "Weight := ;",
    "Weigh Seal;",
    "Weigh\n  Seal",
    "Weigh(Crate Bay)",
    "Weigh(Crate",
    "if Ready and Sealed Weigh",
    "Say('one two three')",
    "Ready and Sealed then",
    "#define NO_LIMIT 1",
  ])("gets a warning for the code %j", (branch) => {
    expect(messageFor(around(branch))).toMatch(/was kept as written/);
  });
});
