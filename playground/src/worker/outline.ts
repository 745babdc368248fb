import { Token } from "../../../grammar/tokens/token.js";
import type { Piece } from "../../../src/format/format.js";
import type { Label, Outline } from "../messages.js";

/** A longer list is split into ranges, so that opening a node never adds many rows to the page. */
const LIST_LIMIT = 100;

type Child = [field: string, value: unknown];

/** One root for each view of each piece. */
export function outlineOf(pieces: Piece[]): Outline {
  const builder = new OutlineBuilder();
  pieces.forEach(({ start, code: { source } }, pieceIndex) => {
    const section = pieces.length > 1 ? `section ${pieceIndex + 1}, ` : "";
    source.views.forEach(({ tree }, viewIndex) => {
      builder.add([`${section}view ${viewIndex + 1} of ${source.views.length}`, tree], start);
    });
  });
  return builder.finish();
}

class OutlineBuilder {
  private readonly labels: Label[] = [];
  private readonly knownLabels = new Map<string, number>();
  private readonly labelIndices: number[] = [];
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly subtreeEnds: number[] = [];

  /** Adds nothing for a value that holds no token. */
  add([field, value]: Child, pieceStart: number): void {
    if (!(value instanceof Object)) return;
    const index = this.starts.length;
    this.labelIndices.push(this.labelIndex(field, "kind" in value ? String(value.kind) : ""));
    if (value instanceof Token) {
      this.starts.push(pieceStart + value.startOffset);
      this.ends.push(pieceStart + value.end);
      this.subtreeEnds.push(index + 1);
      return;
    }
    for (const column of [this.starts, this.ends, this.subtreeEnds]) column.push(0);
    for (const child of childrenOf(value)) this.add(child, pieceStart);
    this.close(index);
  }

  finish(): Outline {
    return {
      labels: this.labels,
      labelIndices: Int32Array.from(this.labelIndices),
      starts: Int32Array.from(this.starts),
      ends: Int32Array.from(this.ends),
      subtreeEnds: Int32Array.from(this.subtreeEnds),
    };
  }

  private close(index: number): void {
    const { labelIndices, starts, ends, subtreeEnds } = this;
    const count = starts.length;
    if (count === index + 1) {
      for (const column of [labelIndices, starts, ends, subtreeEnds]) column.pop();
      return;
    }
    starts[index] = starts[index + 1];
    ends[index] = ends[count - 1];
    subtreeEnds[index] = count;
  }

  private labelIndex(field: string, kind: string): number {
    const key = `${field}:${kind}`;
    if (!this.knownLabels.has(key))
      this.knownLabels.set(key, this.labels.push({ field, kind }) - 1);
    return this.knownLabels.get(key)!;
  }
}

function childrenOf(value: object): Child[] {
  if (!Array.isArray(value)) return Object.entries(value);
  if (value.length <= LIST_LIMIT) return value.map((item) => ["", item]);
  let size = LIST_LIMIT;
  while (size * LIST_LIMIT < value.length) size *= LIST_LIMIT;
  return Array.from({ length: Math.ceil(value.length / size) }, (_, number) => {
    const first = number * size;
    const items = value.slice(first, first + size);
    return [`${first + 1} to ${first + items.length}`, items];
  });
}
