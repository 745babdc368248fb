import { expect, test } from "vitest";
import { parseSource } from "../../grammar/source.js";
import { explainBreaks } from "../../src/format/explain.js";
import { DEFAULT_STYLE, formatCode } from "../../src/format/format-code.js";
import { Flag, Marks } from "../../src/format/gaps/marks.js";

/** Each line of the output but the first, with the rule that started it. */
function explained(input) {
  const style = { ...DEFAULT_STYLE, printWidth: 30 };
  const lines = formatCode(input, false, style).text.split("\n");
  return explainBreaks(parseSource(input, false), style).map(
    ({ line, rule, place }) => `${lines[line - 1].trim()} <- ${place ?? rule}`,
  );
}

test.each([
  ["Open;\n\nClose;", ["Close; <- own-line"]],
  ["Send(Origin, Destination, Weight);", ["Weight); <- fill"]],
  [
    "Send(Id, Pack(Origin, Destination, Weight), 1);",
    ["Pack(Origin, Destination, <- fill", "Weight), <- fill", "1); <- after-split-item"],
  ],
  ["Caption := 'a literal is not split';", ["'a literal is not split'; <- BeforeValue"]],
  ["Query.From(Parcels)\n.Take(3).Open(Now);", [".Take(3).Open(Now); <- chain"]],
  ["Send(A, // why\nB);", ["B); <- beside-comment"]],
  ["Add([\n1, 2\n]);", ["1, 2 <- table", "]); <- table"]],
  ["{ one\n  two }\nRun;", ["Run; <- beside-comment"]],
])("the breaks of %j have their rules", (input, expected) => {
  expect(explained(input)).toEqual(expected);
});

test("each flag is stored on its own", () => {
  const flags = Object.values(Flag).filter((flag) => typeof flag === "number");
  for (const flag of flags) {
    const marks = new Marks(1);
    marks.set(0, flag);
    expect(flags.filter((other) => marks.has(0, other))).toEqual([flag]);
  }
});
