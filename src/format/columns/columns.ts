// Keeps in a column what the author put in one. It runs after wrapping, and adds only spaces.
//
// A second run finds the same padding. Each column that gets some has a member that needs none, so it
// cannot move left; and whatever else happens to line up in the output does so without any.
import { padCells } from "./cells.js";
import { padComments } from "./comments.js";
import type { Grid } from "./grid.js";

/** Returns the number of spaces to add before each token. */
export function padColumns(grid: Grid): Uint16Array {
  // Cells come first, since their padding makes the lines before comments longer.
  padCells(grid);
  padComments(grid);
  return grid.padding;
}
