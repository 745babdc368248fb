import type {
  Attributed,
  Declaration,
  Property,
  Section,
  TypeDeclaration,
  Variable,
} from "../../../grammar/rules/declarations.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { operand } from "./expressions.js";
import { module } from "./files.js";
import { filled } from "./lists.js";
import { Break } from "../gaps/breaks.js";
import { Blank, Flag } from "../gaps/marks.js";
import { deferred, inside, OUTERMOST, type Rank } from "../gaps/ranks.js";
import { nameList } from "./name-lists.js";
import { directives, parameters, routine } from "./routines.js";
import { initialValue } from "./tables.js";
import { entriesSetApart } from "./type-groups.js";
import { generics, hasBody, variantPart } from "./types.js";
import type { Writer } from "../gaps/writer.js";

/** What a file declares outside any routine or type. */
export function fileDeclarations(w: Writer, list: Declaration[], firstBlank: Blank): void {
  let blank = firstBlank;
  for (const node of list) {
    const isSetApart = standsApart(node);
    startLine(w, node, isSetApart && !continuesSection(node) ? Blank.Require : blank);
    declaration(w, node, OUTERMOST);
    if (isSection(node)) w.flag(Flag.FollowsSection);
    blank = isSetApart ? Blank.Require : Blank.Keep;
  }
}

/** A semicolon stays with the include file that it follows: `{$I Revision.inc};`. */
function startLine(w: Writer, node: Declaration, blank: Blank): void {
  const first = node.kind === "section" && node.keywords.length === 0 ? node.entries[0] : node;
  if (first.kind === "token") w.indentTo(w.level, blank);
  else w.line(blank);
}

function standsApart(node: Declaration): boolean {
  const target = withoutAttributes(node);
  if (target?.kind === "routine") return target.body !== undefined;
  return isSection(node) || node.kind === "module";
}

function isSection(node: Declaration): boolean {
  const target = withoutAttributes(node);
  return target?.kind === "section" || target?.kind === "nameList";
}

function continuesSection(node: Declaration): boolean {
  return node.kind === "section" && node.keywords.length === 0;
}

export function localDeclarations(w: Writer, list: Declaration[]): void {
  for (const [place, node] of list.entries()) {
    const step = isRoutine(node) ? 1 : 0;
    w.level += step;
    startLine(w, node, step === 0 && place === 0 ? Blank.None : Blank.Keep);
    declaration(w, node, OUTERMOST);
    w.level -= step;
    // Comments above a nested routine are level with a section's contents anyway.
    const next = list.at(place + 1);
    if (isSection(node) && !(next && isRoutine(next))) w.flag(Flag.FollowsSection);
  }
}

export function isRoutine(node: Declaration): boolean {
  return withoutAttributes(node)?.kind === "routine";
}

function withoutAttributes(node: Declaration): Declaration | undefined {
  return node.kind === "attributed" ? node.target : node;
}

/** The members of a type whose name is at the current level. */
export function members(w: Writer, list: Declaration[], firstBlank: Blank): void {
  let previous: Declaration | undefined;
  for (const [place, node] of list.entries()) {
    const blank = previous
      ? previous.kind === "visibility"
        ? Blank.None
        : Blank.Keep
      : firstBlank;
    if (node.kind === "visibility") {
      w.closingLine(blank);
      w.flag(Flag.Visibility);
      w.keywords(node.keywords);
    } else if (
      node.kind === "section" &&
      previous?.kind === "visibility" &&
      joinsVisibility(w, node) &&
      !hasLaterSection(list, place)
    ) {
      w.space();
      declaration(w, node, OUTERMOST);
    } else {
      w.level++;
      if (node.kind === "token" && !node.afterInclude) w.space();
      else startLine(w, node, blank);
      if (node.kind === "section") memberSection(w, node);
      else declaration(w, node, OUTERMOST);
      w.level--;
    }
    previous = node;
  }
}

function joinsVisibility(w: Writer, { keywords: [keyword] }: Section): boolean {
  return (
    (keyword.tokenType === T.Type || keyword.tokenType === T.Const) &&
    !w.author.followsTrivia(keyword)
  );
}

/** Whether another `const`, `type` or `var` block comes before the next visibility keyword. */
function hasLaterSection(list: Declaration[], place: number): boolean {
  const next = list.find(
    (node, at) => at > place && (node.kind === "visibility" || isSection(node)),
  );
  return next !== undefined && next.kind !== "visibility";
}

function isOneVariable({ keywords, entries }: Section): boolean {
  const type = keywords.at(-1)!.tokenType;
  return (type === T.Var || type === T.Threadvar) && entries.length === 1;
}

function memberSection(w: Writer, node: Section): void {
  if (isOneVariable(node)) return oneLineSection(w, node);
  declaration(w, node, OUTERMOST);
  w.flag(Flag.FollowsSection);
}

function oneLineSection(w: Writer, node: Section): void {
  const first = w.next;
  w.keywords(node.keywords);
  w.space();
  declaration(w, node.entries[0], OUTERMOST);
  w.endItem(first);
}

export function declaration(w: Writer, node: Declaration, rank: Rank): void {
  const first = w.next;
  layOut(w, node, rank);
  w.endItem(first);
}

function layOut(w: Writer, node: Declaration, rank: Rank): void {
  switch (node.kind) {
    case "variable":
      return variable(w, node, rank);
    case "routine":
      return routine(w, node, rank);
    case "property":
      return property(w, node, rank);
    case "typeDeclaration":
      return typeDeclaration(w, node, rank);
    case "section":
      w.keywords(node.keywords);
      w.level++;
      sectionEntries(w, node, node.keywords.length > 0 ? Blank.None : Blank.Keep);
      w.level--;
      if (node.entries.length === 0) w.flag(Flag.FollowsIncludedPart);
      return;
    case "nameList":
      w.keyword(node.keyword!);
      w.line(Blank.None, w.level + 1);
      return nameList(w, node);
    case "attributed":
      return attributed(w, node, rank);
    case "module":
      return module(w, node);
    case "variantPart":
      return variantPart(w, node, rank);
    case "visibility":
      return w.keywords(node.keywords);
    case "token":
      return w.token(node);
    default:
      return node satisfies never;
  }
}

export function sectionEntries(w: Writer, { entries }: Section, firstBlank: Blank): void {
  const setApart = entriesSetApart(entries.map(withoutAttributes));
  for (const [place, entry] of entries.entries()) {
    startLine(
      w,
      entry,
      place === 0 ? firstBlank : setApart.has(place) ? Blank.Require : Blank.Keep,
    );
    declaration(w, entry, OUTERMOST);
  }
}

function attributed(w: Writer, node: Attributed<Declaration>, rank: Rank): void {
  const isInline = node.target?.kind === "variable";
  const group = w.openGroup("attribute");
  for (const attribute of node.attributes) {
    if (attribute.kind === "generics") generics(w, attribute, inside(rank));
    else operand(w, attribute, inside(rank));
    if (attribute === node.attributes.at(-1) && !node.target) return;
    if (isInline) w.soft(Break.Together, rank, group);
    else w.line();
    w.indentTo(w.level);
  }
  declaration(w, node.target!, inside(rank));
  w.closeGroup(group);
}

function typeDeclaration(w: Writer, node: TypeDeclaration, rank: Rank): void {
  if (node.generic) {
    w.keyword(node.generic);
    w.space();
  }
  w.token(node.name);
  if (node.parameters) generics(w, node.parameters, rank);
  w.spacedKeyword(node.equals);
  // The members and the `end` of a type are placed by its name's line.
  if (hasBody(node.type) && !hasAncestors(node)) w.space();
  else if (node.type.kind !== "included")
    w.soft(hasAncestors(node) ? Break.BeforeType : Break.BeforeValue, rank);
  operand(w, node.type, rank);
  directives(w, node.directives, rank);
}

function hasAncestors({ type }: TypeDeclaration): boolean {
  return type.kind === "structure" && type.ancestors !== undefined;
}

export function variable(w: Writer, node: Variable, rank: Rank): void {
  filled(w, node.names, rank, nameOrAttribute);
  typeAndValue(w, node, rank, false);
}

/** What follows the names. A parameter would rather start a line than be broken before its default value. */
export function typeAndValue(w: Writer, node: Variable, rank: Rank, isParameter: boolean): void {
  const inner = node.names.length > 1 ? inside(rank) : rank;
  if (node.colon) {
    w.token(node.colon);
    if (hasBody(node.type!)) w.space();
    else if (node.type!.kind !== "included") w.soft(Break.BeforeType, inner);
    operand(w, node.type!, node.value ? deferred(inner) : inner);
  }
  directives(w, node.typeDirectives, inner);
  if (node.equals) {
    w.spacedKeyword(node.equals);
    if (isParameter) {
      w.soft(Break.BeforeDefault, inner);
      operand(w, node.value!, inner);
      if (node.value!.kind === "brackets") w.keepWhole(node.value!.opener);
    } else {
      initialValue(w, node.value!, node.type?.kind === "arrayType", inside(inner));
    }
  }
  directives(w, node.directives, inner);
}

export function nameOrAttribute(w: Writer, node: Variable["names"][number], rank: Rank): void {
  operand(w, node, rank);
  if (node.kind === "brackets") w.space();
}

function property(w: Writer, node: Property, rank: Rank): void {
  w.keywords(node.keywords);
  w.space();
  w.token(node.name);
  const inHeading = inside(rank);
  if (node.parameters) parameters(w, node.parameters, inHeading);
  if (node.colon) {
    w.token(node.colon);
    w.soft(Break.BeforeResultType, inside(inHeading));
    operand(w, node.type!, inside(inHeading));
  }
  directives(w, node.directives, rank);
}
