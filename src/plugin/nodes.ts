// The tree that Prettier sees. The file is formatted by the time it exists, so it has only what
// Prettier's own features need.

export type Node = FileNode | CursorNode;

export interface FileNode {
  type: "file";
  start: 0;
  end: number;
  formatted: string;
  cursor: CursorNode | undefined;
}

/** Prettier tracks the cursor by comparing the old and new text of the node at it, so this one is tiny. */
export interface CursorNode {
  type: "cursor";
  start: number;
  end: number;
  printedStart: number;
  printed: string;
}
