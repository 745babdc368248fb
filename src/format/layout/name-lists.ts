// `uses` and its kin: `requires`, `contains`, `exports` and `label`.
import type { ListEntry, NameList } from "../../../grammar/rules/declarations.js";
import type { Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { qualifiedName } from "./chains.js";
import { operand } from "./expressions.js";
import { Break } from "../gaps/breaks.js";
import { Blank } from "../gaps/marks.js";
import { inside, OUTERMOST } from "../gaps/ranks.js";
import { directives, parameters } from "./routines.js";
import type { Writer } from "../gaps/writer.js";

/** The entries go one level in. */
export function nameList(w: Writer, { keyword, entries, semicolon }: NameList): void {
  const isPlain = !keyword || [T.Uses, T.Import, T.Label].includes(keyword.tokenType);
  const isOneALine = !isPlain || entries.some((entry) => entry.kind === "listEntry" && entry.in);
  for (const [place, entry] of entries.entries()) {
    if (entry.kind === "listEntry") {
      if (w.previous?.tokenType !== T.Comma && place > 0) w.soft(Break.Fill, OUTERMOST);
      listEntry(w, entry);
      continue;
    }
    w.indentTo(w.level + 1, Blank.Keep);
    w.token(entry);
    if (place === entries.length - 1) break;
    if (w.author.isHeldBelow(entry)) w.space();
    else if (!isOneALine && !w.author.brokeBeside(entry, w.next)) w.soft(Break.Fill, OUTERMOST);
    else if (!isOneALine && takesNamesFromAbove(w, entry, entries.at(place + 2)))
      w.soft(Break.UsesRow, OUTERMOST);
    else {
      w.line(w.author.leftBlankBefore(entry) ? Blank.Require : Blank.Keep, w.level + 1);
      if (!isOneALine) w.explain("uses-row");
    }
  }
  if (semicolon) w.token(semicolon);
}

function listEntry(w: Writer, entry: ListEntry): void {
  qualifiedName(w, entry.name, inside(OUTERMOST));
  if (entry.parameters) parameters(w, entry.parameters, inside(OUTERMOST));
  if (entry.in) {
    w.spacedKeyword(entry.in);
    w.space();
    operand(w, entry.path!, inside(OUTERMOST));
  }
  directives(w, entry.directives, inside(OUTERMOST));
}

/** Whether the author's line after this comma has several names, and nothing sets it apart. */
function takesNamesFromAbove(
  w: Writer,
  comma: Token,
  nextComma: ListEntry | Token | undefined,
): boolean {
  const { author } = w;
  const isSetApart = (token: Token): boolean =>
    author.followsTrivia(token) || author.leftBlankBefore(token);
  if (isSetApart(comma) || isSetApart(w.next) || nextComma?.kind !== "token") return false;
  return !author.brokeBeside(nextComma, w.after(nextComma));
}
