// Which nodes of an outline are in sight.
import type { Outline } from "../messages.js";

export interface Row {
  node: number;
  /** The place among its siblings of each node from the root down. It outlasts most edits. */
  path: string;
  parent: Row | undefined;
  /** From 1. */
  level: number;
  /** Undefined for a token. */
  isOpen: boolean | undefined;
}

/** The tree starts with as many levels open as fit in this many rows. */
const INITIAL_ROWS = 40;

/** `toggled` says, by path, which nodes the user has opened or closed. */
export function visibleRows(outline: Outline, toggled: Map<string, boolean>): Row[] {
  const openLevels = initiallyOpenLevels(outline);
  const rows: Row[] = [];
  const addRows = (nodes: number[], parent?: Row): void => {
    nodes.forEach((node, position) => {
      const path = `${parent?.path ?? ""}/${position}`;
      const level = (parent?.level ?? 0) + 1;
      const isToken = outline.subtreeEnds[node] === node + 1;
      const isOpen = isToken ? undefined : (toggled.get(path) ?? level <= openLevels);
      const row = { node, path, parent, level, isOpen };
      rows.push(row);
      if (isOpen) addRows(childrenOf(outline, node), row);
    });
  };
  addRows(childrenOf(outline));
  return rows;
}

function initiallyOpenLevels(outline: Outline): number {
  let nodes = childrenOf(outline);
  for (let levels = 0, rows = nodes.length; ; levels++) {
    nodes = nodes.flatMap((node) => childrenOf(outline, node));
    rows += nodes.length;
    if (nodes.length === 0 || rows > INITIAL_ROWS) return levels;
  }
}

/** The roots, if no node is given. */
function childrenOf({ subtreeEnds }: Outline, node = -1): number[] {
  const end = subtreeEnds[node] ?? subtreeEnds.length;
  const children: number[] = [];
  for (let child = node + 1; child < end; child = subtreeEnds[child]) children.push(child);
  return children;
}
