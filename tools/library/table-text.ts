// Writes the table in the format that `src/names/library/entries.ts` reads.

export type Units = Record<string, Entries>;

/** By name. A generic type has its parameters in its name: `TList<T>`. */
export type Entries = Record<string, EntryToWrite>;

/** A role and any type, as in `property: TStrings`. */
export type EntryToWrite = string | { is: string; members: Entries };

export function tableText(units: Units): string {
  const texts = Object.entries(units).map(([unit, entries]) => {
    const key = /^\w+$/.test(unit) ? unit : JSON.stringify(unit);
    return `  ${key}: \`${linesOf(entries, "")}\`,\n`;
  });
  return `// Written by \`npm run library\`: do not edit. \`entries.ts\` describes the format.
export const UNITS: Record<string, string> = {
${texts.join("")}};
`;
}

function linesOf(entries: Entries, indent: string): string {
  const lines = Object.entries(entries).map(([name, entry]) => {
    const rest = typeof entry === "string" ? entry : entry.is + linesOf(entry.members, "  ");
    return `\n${indent}${name}: ${rest}`;
  });
  return lines.join("");
}
