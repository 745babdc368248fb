import type { File, Heading, Module } from "../../../grammar/rules/files.js";
import type { Source } from "../../../grammar/source.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { qualifiedName } from "./chains.js";
import { fileDeclarations, members, sectionEntries } from "./declarations.js";
import { operand } from "./expressions.js";
import { Blank, Flag, Marks } from "../gaps/marks.js";
import { OUTERMOST } from "../gaps/ranks.js";
import { nameList } from "./name-lists.js";
import { body, directives } from "./routines.js";
import { rows } from "./rows.js";
import { block, caseArms, clause, statements } from "./statements.js";
import { constantCell } from "./tables.js";
import { Writer } from "../gaps/writer.js";

/** Marks the gap before every code token of every view. */
export function layOut(source: Source, marks = new Marks(source.tokens.length)): Marks {
  for (const { after, before } of source.unparsed)
    marks.flags.fill(Flag.Unparsed, after + 1, before);
  for (const view of source.views) {
    const w = new Writer(source, view.tokens, marks);
    file(w, view.tree);
    w.line(Blank.Keep, 0);
    w.token(view.tokens.at(-1)!);
  }
  return marks;
}

/** A fragment starts at the margin, as the depth at which it is included is unknown. */
function file(w: Writer, node: File): void {
  switch (node.kind) {
    case "module":
      w.line(Blank.Keep);
      return module(w, node);
    case "memberFragment":
      if (!node.members.some((member) => member.kind === "visibility")) w.level--;
      return members(w, node.members, Blank.Keep);
    case "armFragment":
      return caseArms(w, node.arms, Blank.Keep);
    case "statementFragment":
      return statements(w, node.statements, Blank.Keep);
    case "rowFragment":
      w.line(Blank.Keep);
      rows(w, node.rows, OUTERMOST, undefined, constantCell);
      return node.semicolon && w.token(node.semicolon);
    case "typeFragment":
      w.line(Blank.Keep);
      operand(w, node.type, OUTERMOST);
      return node.semicolon && w.token(node.semicolon);
    case "listFragment":
      w.line(Blank.Keep);
      w.level--;
      return nameList(w, node.list);
    case "bodyFragment":
      body(w, node.body);
      return node.semicolon && w.token(node.semicolon);
    default:
      return node satisfies never;
  }
}

export function module(w: Writer, node: Module): void {
  if (node.heading) heading(w, node.heading);
  const [first] = node.declarations;
  const isOneSection =
    node.declarations.length === 1 && !node.heading && node.parts.length === 0 && !node.end;
  if (isOneSection && first.kind === "section" && first.keywords.length === 0)
    sectionEntries(w, first, Blank.Keep);
  else fileDeclarations(w, node.declarations, Blank.Require);

  for (const part of node.parts) {
    w.line(Blank.Require);
    w.token(part.keyword);
    fileDeclarations(w, part.declarations, Blank.Require);
  }
  for (const each of node.clauses) {
    w.line(Blank.Require);
    clause(w, each);
    w.flag(Flag.FollowsSection);
  }
  if (node.assembler) {
    w.line(Blank.Require);
    block(w, node.assembler);
  }
  if (node.end) {
    const isUnit = node.heading?.keyword.tokenType === T.Unit || node.parts.length > 0;
    const blank =
      isUnit || node.clauses[0]?.keyword.tokenType !== T.Begin ? Blank.Require : Blank.None;
    if (node.clauses.length > 0) w.closingLine(blank);
    else w.line(blank);
    w.token(node.end);
  }
  if (node.dot) w.token(node.dot);
}

function heading(w: Writer, node: Heading): void {
  w.keyword(node.keyword);
  w.space();
  qualifiedName(w, node.name, OUTERMOST);
  if (node.files) operand(w, node.files, OUTERMOST);
  directives(w, node.directives, OUTERMOST);
}
