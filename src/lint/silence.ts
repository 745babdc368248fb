// Where the author wants no findings: under `// lint-ignore`, and in what the formatter keeps.
import { Role, type Token } from "../../grammar/tokens/token.js";
import { layOut } from "../format/layout/files.js";
import { Flag, type Marks } from "../format/gaps/marks.js";
import type { Declared } from "../names/symbols/declared.js";
import { lastNameOf, startOf } from "../names/symbols/traits.js";
import { markKeptText } from "../format/verbatim/kept.js";
import type { File } from "./file.js";

const MARKER = /^(?:\/\/+|\{|\(\*)\s*lint-ignore(-file)?(?![\w-])([^]*)/i;

/** A run of token indices. Without ids, it is silent for every rule. */
interface Stretch {
  ids: string[];
  first: number;
  last: number;
}

export class Silence {
  private readonly marks: Marks;
  private readonly stretches: Stretch[] = [];

  constructor(private readonly file: File) {
    const { source, model } = file;
    // Layout knows where each declaration ends, so `prettier-ignore` covers the same text for both.
    this.marks = layOut(source);
    markKeptText(source, this.marks);

    let next = 0;
    for (const { role, image, index } of source.tokens) {
      const marker = role === Role.Comment && MARKER.exec(image);
      if (!marker) continue;
      const [, isForFile, rest] = marker;
      while (model.declarations[next]?.name.index < index) next++;
      const last = isForFile ? Infinity : this.endAfter(index, model.declarations[next]);
      this.stretches.push({
        ids: isForFile ? [] : idsIn(rest),
        first: isForFile ? 0 : index,
        last,
      });
    }
  }

  covers(id: string, { index }: Token): boolean {
    return (
      this.marks.has(index, Flag.KeepsText) ||
      this.stretches.some(
        ({ ids, first, last }) =>
          first <= index && index <= last && (ids.length === 0 || ids.includes(id)),
      )
    );
  }

  /** The last token of what a marker stands above: the file's heading, a section's, or a declaration. */
  private endAfter(marker: number, next: Declared | undefined): number {
    const heading = this.file.model.headings.find(({ keyword }) => keyword.index > marker);
    if (heading) return lastNameOf(heading.name)!.index;
    if (!next) return Infinity;
    const section = next.section?.keyword?.index ?? -1;
    if (section > marker) return section;
    const lastName = next.node?.kind === "variable" ? (next.node.names.at(-1) as Token) : next.name;
    return Math.max(lastName.index, this.marks.itemEnds[startOf(next).index]);
  }
}

/** Other words match no rule, so a reason may follow: `lint-ignore type-prefix, as in the DLL`. */
function idsIn(text: string): string[] {
  return text.toLowerCase().match(/[\w-]+/g) ?? [];
}
