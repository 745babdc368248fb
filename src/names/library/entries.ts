// The format of `table.ts`, which `tools/library/` writes. Each unit is one text, with a line for
// each name and its members indented below it:
//   TList<T>: class: TCustomList<T>
//     Add: method
//     Items: default property: T
// After the role comes a type, if members can be reached through it; a structure's is its ancestor.
// Where Delphi and Free Pascal spell a name differently, it has both, the better first: `mrOk|mrOK`.
// A type is a name with any arguments, after any `^` or `array of`.
// It is text, and is searched as text, because making objects of it all would slow every start.

export type LibraryRole =
  | "class"
  | "interface"
  | "record"
  | "enumeration"
  | "type"
  | "constant"
  | "variable"
  /** It can be called without arguments, as `Now` can. */
  | "routine"
  | "routine with arguments"
  | "constructor"
  | "method"
  | "field"
  | "property"
  | "indexed property"
  | "default property";

/**
 * Stands for a unit, but no file can use it. It has the types that are only links in a chain, such
 * as Free Pascal's own ancestors of `TList<T>`.
 */
export const LINKS = "(links)";

export interface LibraryEntry {
  name: string;
  otherSpelling: string | undefined;
  typeParameters: string[];
  role: LibraryRole;
  type: string | undefined;
  /** The members' entries, with the indentation taken off. */
  members: string;
}

const ENTRY = /\n(\w+)(?:\|(\w+))?(?:<(.*?)>)?: ([a-z ]+)(?:: (.*))?((?:\n .*)*)/y;

/** `offset` is that of the line break before the entry. */
export function entryAt(text: string, offset: number): LibraryEntry {
  ENTRY.lastIndex = offset;
  const [, name, otherSpelling, parameters, role, type, members] = ENTRY.exec(text)!;
  return {
    name,
    otherSpelling,
    typeParameters: parameters?.split(", ") ?? [],
    role: role as LibraryRole,
    type,
    members: members.replaceAll("\n  ", "\n"),
  };
}

/** The offsets of a name's entries, in a text that has been put in lower case. */
export function offsetsOf(key: string, lowerText: string): number[] {
  const offsets: number[] = [];
  const start = `\n${key}`;
  for (let at = lowerText.indexOf(start); at >= 0; at = lowerText.indexOf(start, at + 1)) {
    if (":<|".includes(lowerText[at + start.length])) offsets.push(at);
  }
  return offsets;
}

/** The names of all entries, members included. */
export function namesIn(text: string): string[] {
  return text.match(/(?<=\n *)\w+/g) ?? [];
}

export function defaultPropertyIn(members: string): string | undefined {
  return /\n(\w+)(?:\|\w+)?: default property/.exec(members)?.[1];
}
