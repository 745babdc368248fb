/**
 * The levels that an author's indentation gives to the lines of a chain:
 *   Writer
 *     .BeginObject('customer')
 *       .Add('name', Name)
 *     .EndObject;
 */
export class BuilderLevels {
  /** The column at which each level after the first was opened. */
  private readonly opened: number[] = [];
  private above = Infinity;

  get depth(): number {
    return this.opened.length;
  }

  addLine(column: number): void {
    if (column > this.above) this.opened.push(column);
    while (this.depth > 0 && this.opened.at(-1)! > column) this.opened.pop();
    this.above = column;
  }
}
