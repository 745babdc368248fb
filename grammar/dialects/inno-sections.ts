// Where the Pascal of an Inno Setup script is.
import { directiveRole } from "../tokens/directives.js";
import {
  directiveOf,
  mayJoin,
  readLines,
  trimEnd,
  type Line,
  type Preprocessor,
} from "./inno-lines.js";
import { Role } from "../tokens/token.js";

export interface CodeSection {
  start: number;
  end: number;
  /** As the lines above the section have left it. */
  preprocessor?: Preprocessor;
}

export function hasCodeSection(text: string): boolean {
  return /^[ \t]*\[code\][ \t]*$/im.test(text);
}

/** The whole lines of each `[Code]` section, without the blank ones at either end or the last line end. */
export function codeSections(text: string): CodeSection[] {
  const sections: CodeSection[] = [];
  const place = new Place();
  let section: CodeSection | undefined;
  for (const line of readLines(text)) {
    const { start, preprocessor } = line;
    if (line.kind === "tag") {
      section = undefined;
    } else if (place.isCode && line.text !== "") {
      const written = text.slice(start, line.end);
      // Printing would trim what follows a final `\`, which decides whether the next line is joined.
      const end = mayJoin(written, preprocessor) ? start + trimEnd(written).length : line.end;
      if (section) section.end = end;
      else sections.push((section = { start, end, preprocessor }));
    }
    place.pass(line);
  }
  return sections;
}

/**
 * The section that a line is in. A `[Code]` tag inside a conditional counts only to the end of its
 * branch, since the lines below may still belong to the section above:
 *   [Setup]
 *   #ifdef WithCode
 *   [Code]
 *   #endif
 *   AppName=a+b
 */
class Place {
  isCode = false;
  private isOtherSection = false;
  /** For each open conditional, whether it was opened in another section. */
  private readonly conditionals: boolean[] = [];

  pass({ kind, text }: Line): void {
    if (kind === "tag") this.enter(text.toLowerCase() === "[code]");
    if (kind !== "directive") return;
    const role = directiveRole(directiveOf(text).command);
    if (role === Role.Opens) this.conditionals.push(this.isOtherSection);
    else if (role !== Role.Directive && this.conditionals.at(-1)) this.enter(false);
    if (role === Role.Closes) this.conditionals.pop();
  }

  private enter(isCode: boolean): void {
    this.isCode = isCode;
    this.isOtherSection = !isCode;
  }
}
