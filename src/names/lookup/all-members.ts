import { remember } from "../../remember.js";
import { LibraryTable } from "../library/declarations.js";
import type { Table } from "../symbols/scopes.js";

/** Whether a file other than the library's may add members to it, which could be variants. */
export function hasForeignMembers(table: Table): boolean {
  return table.isIncomplete && !(table instanceof LibraryTable);
}

/**
 * A structure with all its ancestors and helpers. Most names in a method are no members, and this
 * says so without a search through a form's dozen ancestors each time.
 */
export class AllMembers {
  readonly isIncomplete: boolean;
  readonly hasForeignMembers: boolean;
  private readonly answers = new Map<string, boolean>();

  constructor(
    private readonly structures: Table[],
    private readonly helpers: Table[],
  ) {
    this.isIncomplete = structures.some((table) => table.isIncomplete);
    this.hasForeignMembers = structures.some(hasForeignMembers);
  }

  has(key: string): boolean {
    return remember(this.answers, key, () =>
      [...this.structures, ...this.helpers].some((table) => table.find(key).length > 0),
    );
  }
}
