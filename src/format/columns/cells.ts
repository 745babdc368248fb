// The columns of a table that the author lined up stay so, with the least padding:
//   (   1, 'one';   Size:  8),
//   (-500, 'other'; Size: 16)
import { columns, marginOf } from "../../text/columns.js";
import { Flag } from "../gaps/marks.js";
import type { Grid } from "./grid.js";
import { tabWidthsFor } from "./tab-widths.js";
import { findTables, type Row } from "./tables.js";

/** The side of a column's cells that is in one place. */
type Side = "start" | "end";

export function padCells(grid: Grid): void {
  const margin = marginOf(grid.options);
  const fits = (row: Row): boolean =>
    grid.printedEnd(row, grid.endOfCode(row)) <= margin && grid.isReadWhole(row);
  for (const rows of findTables(grid)) {
    if (padTable(grid, rows) && rows.every(fits)) continue;
    for (const { from, to } of rows) grid.padding.fill(0, from, to);
  }
}

/** Returns whether all the padding could be put where it belongs. */
function padTable(grid: Grid, rows: Row[]): boolean {
  const tabWidths = tabWidthsFor(
    rows.map((row) => grid.beforeInInput(row.cells.at(-1)!.last)),
    grid.options,
  );
  let followsColumn = true;
  for (let column = 0; column < rows[0].cells.length; column++) {
    const full = column < rows.at(-1)!.cells.length ? rows : rows.slice(0, -1);
    // Among cells that are not lined up, a few will stand in one place by chance.
    const isMeant: boolean = followsColumn || full.some((row) => isPadded(grid, row, column));
    const side: Side | undefined = isMeant
      ? sideInOnePlace(grid, full, column, tabWidths)
      : undefined;
    if (side && !lineUp(grid, full, column, side)) return false;
    followsColumn = side !== undefined;
  }
  return true;
}

/** Whether the author left more room than we print between this cell and the one before. */
function isPadded(grid: Grid, { cells }: Row, column: number): boolean {
  for (let index = cells[column - 1].last + 1; index <= cells[column].first; index++) {
    const gap = grid.gapInInput(index);
    if (gap === "\t" || gap.length > grid.ruler.spaceBefore(index)) return true;
  }
  return false;
}

/** If both are, the cells were padded inside, as in `Chr( 9)` above `Chr(10)`, and keep their starts. */
function sideInOnePlace(
  grid: Grid,
  rows: Row[],
  column: number,
  tabWidths: number[],
): Side | undefined {
  const upTo = ({ cells }: Row, side: Side): string => {
    const { first, last } = cells[column];
    return side === "start"
      ? grid.beforeInInput(first)
      : grid.beforeInInput(last) + grid.tokens[last].image;
  };
  return (["start", "end"] as const).find((side) =>
    tabWidths.some((tabWidth) => {
      const place = columns(upTo(rows[0], side), { tabWidth });
      return rows.every((row) => columns(upTo(row, side), { tabWidth }) === place);
    }),
  );
}

function lineUp(grid: Grid, rows: Row[], column: number, side: Side): boolean {
  const places = rows.map((row) => {
    const { first, last } = row.cells[column];
    const end = grid.printedEnd(row, last + 1);
    return side === "end" ? end : end - grid.ruler.width(first, last + 1);
  });
  const furthest = places.reduce((most, place) => Math.max(most, place));
  return rows.every((row, place) => {
    const { first } = row.cells[column];
    grid.padding[first] = furthest - places[place];
    return places[place] === furthest || mayPad(grid, row, first);
  });
}

/** A cell that touches a marker or a directive, as in `{%H-}Spare`, goes on touching it. */
function mayPad({ marks }: Grid, { from }: Row, first: number): boolean {
  if (marks.has(first, Flag.KeepsGap)) return false;
  return first === from || marks.has(first, Flag.Space) || marks.has(first - 1, Flag.OpensCells);
}
