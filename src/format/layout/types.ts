import type {
  ArrayType,
  Enumeration,
  Generics,
  ProceduralType,
  Structure,
  Type,
  TypeParameter,
  Variant,
  VariantPart,
} from "../../../grammar/rules/types.js";
import { is } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { declaration, members } from "./declarations.js";
import { operand } from "./expressions.js";
import { brackets, filled } from "./lists.js";
import { Break } from "../gaps/breaks.js";
import { Blank, Flag } from "../gaps/marks.js";
import { deferred, inside, OUTERMOST, type Rank } from "../gaps/ranks.js";
import { directive, signature } from "./routines.js";
import { caseLabels, endOfHead } from "./statements.js";
import { enumeration } from "./tables.js";
import type { Writer } from "../gaps/writer.js";

/** The types that do not have the shape of an expression. */
export function typeOnly(
  w: Writer,
  node: Enumeration | ArrayType | ProceduralType | Structure,
  rank: Rank,
): void {
  switch (node.kind) {
    case "enumeration":
      return enumeration(w, node.values, rank);
    case "arrayType":
      w.token(node.array);
      if (node.bounds) {
        w.open(node.bounds.opener);
        filled(w, node.bounds.items, deferred(inside(rank)), operand);
        w.close(node.bounds.closer);
      }
      w.spacedKeyword(node.of);
      if (hasBody(node.element)) w.space();
      else w.soft(Break.Fill, deferred(rank));
      return operand(w, node.element, rank);
    case "proceduralType":
      return proceduralType(w, node, rank);
    case "structure":
      return structure(w, node, rank);
    default:
      return node satisfies never;
  }
}

/** Whether the type is, or ends in, a class or one of its kin with an `end`. */
export function hasBody(type: Type): boolean {
  if (type.kind === "prefixed") return type.operand !== undefined && hasBody(type.operand);
  if (type.kind === "arrayType") return hasBody(type.element);
  return type.kind === "structure" && type.end !== undefined;
}

export function generics(w: Writer, node: Generics, rank: Rank): void {
  w.open(node.opener);
  filled(w, node.items, deferred(inside(rank)), genericItem);
  w.close(node.closer);
}

function genericItem(w: Writer, node: Type | TypeParameter, rank: Rank): void {
  if (node.kind !== "typeParameter") return operand(w, node, rank);
  if (node.const) {
    w.token(node.const);
    w.space();
  }
  filled(w, node.names, rank, operand);
  if (!node.colon) return;
  w.token(node.colon);
  w.space();
  filled(w, node.constraints, rank, operand);
}

function proceduralType(w: Writer, node: ProceduralType, rank: Rank): void {
  w.keywords(node.keywords);
  signature(w, node.signature, rank);
  for (const modifier of node.modifiers) {
    if (is(modifier, T.Convention)) w.soft(Break.RunOn, rank);
    else w.space();
    w.keyword(modifier);
  }
}

function structure(w: Writer, node: Structure, rank: Rank): void {
  w.keyword(node.keyword);
  for (const modifier of node.modifiers) {
    w.space();
    directive(w, modifier, rank);
  }
  if (node.ancestors) brackets(w, node.ancestors, rank, operand);
  if (node.for) {
    w.spacedKeyword(node.for);
    w.soft(Break.BeforeType, rank);
    operand(w, node.helped!, rank);
  }
  if (node.guid) {
    w.level++;
    w.line();
    operand(w, node.guid, OUTERMOST);
    w.level--;
  }
  if (!node.end) return;
  members(w, node.members, node.guid ? Blank.Keep : Blank.None);
  w.closingLine();
  w.token(node.end);
}

export function variantPart(w: Writer, node: VariantPart, rank: Rank): void {
  w.token(node.case);
  w.space();
  if (node.tag) {
    w.token(node.tag);
    w.token(node.colon!);
    w.space();
  }
  operand(w, node.type, rank);
  endOfHead(w, node.of);
  w.level++;
  for (const item of node.variants) {
    if (item.kind === "token") {
      w.token(item);
    } else {
      w.line(item === node.variants[0] ? Blank.None : Blank.Keep);
      variant(w, item, rank);
    }
  }
  w.level--;
}

function variant(w: Writer, node: Variant, rank: Rank): void {
  caseLabels(w, node.labels, inside(rank));
  w.token(node.colon);
  w.space();
  const group = w.openGroup("variant");
  w.open(node.opener);
  w.level++;
  for (const field of node.members) {
    if (field.kind === "variantPart") w.line();
    else if (field === node.members[0]) w.tight(Break.Together, rank, group);
    else if (field.kind !== "token") w.soft(Break.Together, rank, group);
    w.indentTo(w.level, field === node.members[0] ? Blank.None : Blank.Keep);
    declaration(w, field, inside(rank));
  }
  w.level--;
  if (w.previous!.tokenType === T.Semicolon) w.tight(Break.Together, rank, group);
  w.indentTo(w.level);
  w.flag(Flag.ClosesBlock);
  w.close(node.closer);
  w.closeGroup(group);
}
