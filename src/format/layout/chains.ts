// A name with its members, calls and indexes:
//   Query.From(Parcels)
//     .Take(3)
//     .Open;
import type { Designator, Expression, Member } from "../../../grammar/rules/expressions.js";
import type { Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { BuilderLevels } from "./builder-levels.js";
import { operand } from "./expressions.js";
import { callArguments, indexes } from "./lists.js";
import { Break } from "../gaps/breaks.js";
import { Blank, Flag } from "../gaps/marks.js";
import { deferred, inside, type Rank } from "../gaps/ranks.js";
import { generics } from "./types.js";
import type { Writer } from "../gaps/writer.js";

type Suffix = Designator["suffixes"][number];

export function designator(w: Writer, node: Designator, rank: Rank): void {
  const first = w.next;
  const breaksAt = ownBreaks(w, node);
  const group = breaksAt && w.openGroup("chain");
  const levels = breaksAt && new BuilderLevels();
  operand(w, node.head, inside(rank));
  let before: Expression | Suffix = node.head;
  for (const suffix of node.suffixes) {
    if (suffix.kind === "member") {
      w.tight(Break.AtDot, rank);
      if (breaksAt?.(suffix, before)) w.keepBreak(group!);
      w.flag(Flag.KeptOnceTaken);
      w.enter(first);
      if (levels) indentLink(w, suffix, levels, before !== node.head);
      member(w, suffix);
      w.leave();
    } else {
      otherSuffix(w, suffix, inside(rank), suffix === node.suffixes.at(-1));
    }
    before = suffix;
  }
  if (group) w.closeGroup(group);
}

/** A link keeps the level and the blank line that the author gave it. */
function indentLink(w: Writer, link: Member, levels: BuilderLevels, followsLink: boolean): void {
  const { author } = w;
  const lineStart = author.brokeBefore(link.dot) ? link.dot : (link.specialize ?? link.name);
  const wasBroken = wasBrokenAt(w, link);
  const column = wasBroken ? author.indentOf(lineStart) : undefined;
  if (column !== undefined) levels.addLine(column);
  const hasBlank = wasBroken && author.leftBlankBefore(lineStart);
  const blank = hasBlank && !author.followsTrivia(link.dot) ? Blank.Require : Blank.Keep;
  w.indentTo(w.level + 1 + levels.depth, followsLink ? blank : Blank.None);
}

/** The name of a routine or a unit, which is not split at its dots. */
export function qualifiedName(w: Writer, node: Expression, rank: Rank): void {
  if (node.kind !== "designator") return operand(w, node, rank);
  operand(w, node.head, rank);
  for (const suffix of node.suffixes) {
    if (suffix.kind === "member") member(w, suffix);
    else otherSuffix(w, suffix, rank, true);
  }
}

function member(w: Writer, { dot, specialize, name }: Member): void {
  w.token(dot);
  if (specialize) {
    w.token(specialize);
    w.space();
  }
  w.token(name);
}

function otherSuffix(w: Writer, node: Exclude<Suffix, Member>, rank: Rank, isLast: boolean): void {
  if (node.kind === "generics") return generics(w, node, rank);
  if (node.kind === "token") {
    if (node.tokenType === T.StringLiteral) w.soft(Break.Fill, rank);
    return w.token(node);
  }
  if (node.opener.tokenType === T.LeftParen) return callArguments(w, node, rank);
  // The arguments of a call are a better place to break than an index on the way to it.
  indexes(w, node, isLast ? rank : deferred(rank));
}

type DotTest = (member: Member, before: Expression | Suffix) => boolean;

/** Picks the dots before which a chain that does not fit is broken. Nothing, if there are none. */
function ownBreaks(w: Writer, node: Designator): DotTest | undefined {
  for (const suffix of node.suffixes) {
    if (suffix.kind === "member" && wasBrokenAt(w, suffix)) return (each) => wasBrokenAt(w, each);
  }
  return isFluent(node) ? (_, before) => endsLink(before) : undefined;
}

/** A break after the dot moves to before it, unless a comment or a directive is beside the dot. */
function wasBrokenAt({ author }: Writer, { dot, specialize, name }: Member): boolean {
  const next: Token = specialize ?? name;
  const mayMove = !author.followsTrivia(dot) && !author.followsTrivia(next);
  return author.brokeBefore(dot) || (mayMove && author.brokeBefore(next));
}

/** Whether two or more dots follow a `)` or a generic's `>`. */
export function isFluent({ head, suffixes }: Designator): boolean {
  let links = 0;
  let before: Expression | Suffix = head;
  for (const suffix of suffixes) {
    if (suffix.kind === "member" && endsLink(before)) links++;
    before = suffix;
  }
  return links >= 2;
}

function endsLink(node: Expression | Suffix): boolean {
  if (node.kind === "generics") return true;
  return node.kind === "brackets" && node.closer.tokenType === T.RightParen;
}
