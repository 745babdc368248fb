// Generated tables, with each column lined up at its starts, at its ends or not at all.
import fc from "fast-check";
import { expect, test } from "vitest";
import { widthOf } from "../../src/text/columns.js";
import { propertySettings } from "../support/property-settings.js";
import { anyStyle, expectSafeAndStable } from "../support/stability.js";

const settings = propertySettings(1000);
const NO_TIMEOUT = 0;

const PLAIN = ["0", "12", "-500", "$FFFF", "'a'", "'倉庫'", "'e\u0301'", "Größe", "Chr(9)"];
const AWKWARD = [
  "1+2",
  "Chr( 9 )",
  "[A,B]",
  "(1,  2)",
  "'a\tb'",
  "{%H-}X",
  "{ why } 7",
  "3 { why }",
  "{$IFDEF A}1{$ELSE}22{$ENDIF}",
];

const SHAPES = {
  values: { opener: "", separator: ",", closer: "", name: () => "" },
  lists: { opener: "(", separator: ",", closer: ")", name: () => "" },
  records: { opener: "(", separator: ";", closer: ")", name: (column) => `F${column}: ` },
};

const table = (values, endings) =>
  fc.integer({ min: 1, max: 5 }).chain((count) => {
    const exactly = { minLength: count + 1, maxLength: count + 1 };
    const row = fc.record({
      cells: fc.array(fc.constantFrom(...values), exactly),
      ending: fc.constantFrom(...endings),
    });
    return fc.record({
      shape: fc.constantFrom(...Object.keys(SHAPES)),
      sides: fc.array(fc.constantFrom("start", "end", "neither"), exactly),
      rows: fc.array(row, { minLength: 2, maxLength: 5 }),
      spare: fc.nat(3),
    });
  });

function write({ shape, sides, rows, spare }) {
  const { opener, separator, closer, name } = SHAPES[shape];
  let lines = rows.map(() => opener);
  const padTo = (widths) => widths.map((width) => " ".repeat(Math.max(...widths) + spare - width));
  for (const [column, side] of sides.entries()) {
    const cells = rows.map(({ cells }) => cells[column]);
    const toStart = padTo(lines.map(widthOf));
    const toEnd = padTo(cells.map(widthOf));
    lines = lines.map((line, row) => {
      const before = side === "neither" ? "" : toStart[row];
      const value = (side === "end" ? toEnd[row] : "") + cells[row];
      return (
        line + before + name(column) + value + (column < sides.length - 1 ? `${separator} ` : "")
      );
    });
  }
  lines = lines.map((line, row) => line + closer + (row < rows.length - 1 ? "," : ""));
  const toComment = padTo(lines.map(widthOf));
  const body = lines.map((line, row) => `${line} ${toComment[row]}${rows[row].ending}\n`);
  return `const Table: TTable = (\n${body.join("")});\n`;
}

test("a table with any padding is stable at any width", { timeout: NO_TIMEOUT }, () => {
  const endings = ["", "", "// note", "{ 備考 }", "\n", "\n// note", "\n{$R+}"];
  const property = fc.property(
    table([...PLAIN, ...PLAIN, ...AWKWARD], endings),
    anyStyle(100),
    fc.boolean(),
    (parts, style, hasTabs) => {
      const input = write(parts);
      expectSafeAndStable(hasTabs ? input.replaceAll("    ", "\t") : input, style);
    },
  );
  fc.assert(property, settings);
});

test("columns that were lined up stay so, where they fit", { timeout: NO_TIMEOUT }, () => {
  const property = fc.property(table(PLAIN, ["// note"]), anyStyle(1), (parts, style) => {
    const output = expectSafeAndStable(write(parts), { ...style, printWidth: 200 });
    const lines = output.split("\n").filter((line) => line.endsWith("// note"));
    expect(lines).toHaveLength(parts.rows.length);
    const done = lines.map(() => 0);
    for (const [column, side] of parts.sides.entries()) {
      if (side === "neither") break;
      const places = parts.rows.map(({ cells }, row) => {
        const text = SHAPES[parts.shape].name(column);
        const start = lines[row].indexOf(
          cells[column],
          lines[row].indexOf(text, done[row]) + text.length,
        );
        done[row] = start + cells[column].length;
        return widthOf(lines[row].slice(0, side === "start" ? start : done[row]));
      });
      expect(new Set(places).size, output).toBe(1);
    }
    expect(new Set(lines.map(widthOf)).size, output).toBe(1);
  });
  fc.assert(property, settings);
});
