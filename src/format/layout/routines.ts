import type { Brackets } from "../../../grammar/rules/expressions.js";
import type {
  AnonymousMethod,
  Body,
  Directive,
  Directives,
  Parameter,
  Routine,
  Signature,
} from "../../../grammar/rules/routines.js";
import { is, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { isRoutine, localDeclarations, nameOrAttribute, typeAndValue } from "./declarations.js";
import { qualifiedName } from "./chains.js";
import { operand } from "./expressions.js";
import { brackets, filled, hasComment, hasCommentInside, isSeparator } from "./lists.js";
import { Break } from "../gaps/breaks.js";
import { Blank, Flag } from "../gaps/marks.js";
import { deferred, inside, type Rank } from "../gaps/ranks.js";
import { block } from "./statements.js";
import type { Writer } from "../gaps/writer.js";

export function routine(w: Writer, node: Routine, rank: Rank): void {
  w.keywords(node.keywords);
  w.space();
  // Delphi's `class operator In` is a name.
  if (w.next.tokenType === T.In && node.keywords.length > 1) w.flag(Flag.KeepsText);
  qualifiedName(w, node.name, rank);
  signature(w, node.signature, rank);
  if (node.equals) {
    w.spacedKeyword(node.equals);
    w.soft(Break.BeforeValue, rank);
    operand(w, node.implementer!, rank);
  }
  directives(w, node.directives, rank, inside(rank));
  if (!node.body) return;
  body(w, node.body);
  if (node.semicolon) w.token(node.semicolon);
}

export function signature(w: Writer, node: Signature, rank: Rank): void {
  if (node.parameters) parameters(w, node.parameters, rank);
  if (node.resultName) {
    w.space();
    w.token(node.resultName);
  }
  if (!node.colon) return;
  w.token(node.colon);
  w.soft(Break.BeforeResultType, inside(rank));
  operand(w, node.result!, inside(rank));
}

export function parameters(w: Writer, node: Brackets<Parameter | Routine>, rank: Rank): void {
  // To a reader, the names that share a type are items of the same list.
  const isCommented =
    hasCommentInside(w, node) ||
    node.items.some((item) => item.kind === "parameter" && hasComment(w, item.variable.names));
  brackets(w, node, rank, (_, item, inner) => parameter(w, item, inner, isCommented), isCommented);
}

function parameter(
  w: Writer,
  node: Parameter | Routine | Token,
  rank: Rank,
  isCommented: boolean,
): void {
  if (node.kind === "token") return w.token(node);
  if (node.kind === "routine") return routine(w, node, rank);
  const first = w.next;
  const isFirst = w.previous?.tokenType === T.LeftParen;
  for (const modifier of node.modifiers) {
    if (modifier.kind === "token") {
      // Any other word is a macro's name.
      if (is(modifier, T.ParameterMode)) w.keyword(modifier);
      else w.token(modifier);
      w.space();
    } else {
      operand(w, modifier, inside(rank));
      w.soft(Break.Fill, rank);
    }
  }
  // Names that share a type stay together, even at the cost of a break after the opener:
  //   procedure Copy(
  //     const Source, Target: string);
  const isGroup = node.variable.names.length > 1;
  const inner = isGroup ? deferred(inside(rank)) : inside(rank);
  filled(w, node.variable.names, inner, nameOrAttribute, isCommented);
  typeAndValue(w, node.variable, inner, true);
  if (isGroup && isFirst) w.keepWhole(first);
}

/**
 * With a deeper `laterRank`, those after the first move down with it, as a routine's do:
 *   function Find(const Code: string): TCrate;
 *     overload; virtual; abstract;
 * The parts of `external Kernel name 'Find'` always stay together if they can.
 */
export function directives(w: Writer, list: Directives, rank: Rank, laterRank = rank): void {
  let isInExternal = false;
  let mayJoinFirst = true;
  const first = list.find((item) => item.kind !== "token");
  for (const item of list) {
    if (item.kind === "token") {
      w.token(item);
      isInExternal = false;
      continue;
    }
    const isExternal = item.kind !== "brackets" && item.keyword.tokenType === T.External;
    mayJoinFirst &&= !isExternal;
    const itemRank = isInExternal ? inside(rank) : mayJoinFirst ? laterRank : rank;
    if (item === first && itemRank !== rank) w.soft(Break.BeforeDirectives, rank);
    else w.soft(Break.RunOn, itemRank);
    if (item.kind === "brackets") brackets(w, item, inside(itemRank), bracketedDirective);
    else directive(w, item, inside(itemRank));
    isInExternal ||= isExternal;
  }
}

function bracketedDirective(w: Writer, node: Directive | Token, rank: Rank): void {
  if (w.previous!.tokenType !== T.LeftBracket) w.space();
  directive(w, node, rank);
}

export function directive(w: Writer, node: Directive | Token, rank: Rank): void {
  if (node.kind === "token") return w.token(node);
  // Any other word is a macro's name.
  if (isDirectiveWord(node.keyword)) w.keyword(node.keyword);
  else w.token(node.keyword);
  if (node.colon) w.token(node.colon);
  if (is(node.keyword, T.TakesPhrase)) {
    for (const argument of node.arguments) {
      if (!isSeparator(argument)) w.space();
      operand(w, argument, rank);
    }
  } else if (node.arguments.length > 0) {
    if (node.keyword.tokenType !== T.Inline) w.soft(Break.AfterName, rank);
    filled(w, node.arguments, rank, operand);
  }
}

const DIRECTIVE_WORDS = [
  T.RoutineDirective,
  T.VariableDirective,
  T.PropertySpecifier,
  T.StructureModifier,
  T.NeedsArgument,
];

function isDirectiveWord(word: Token): boolean {
  return DIRECTIVE_WORDS.some((category) => is(word, category));
}

export function body(w: Writer, node: Body): void {
  localDeclarations(w, node.declarations);
  if (!node.block) return w.flag(Flag.FollowsIncludedPart);
  const last = node.declarations.at(-1);
  w.line((last && isRoutine(last)) || w.next.afterInclude ? Blank.Keep : Blank.None);
  block(w, node.block);
}

export function anonymousMethod(
  w: Writer,
  node: AnonymousMethod,
  bodyLevel: number,
  rank: Rank,
): void {
  const { level } = w;
  w.open(node.keyword);
  signature(w, node.signature, rank);
  directives(w, node.directives, rank);
  w.leave();
  w.level = bodyLevel;
  body(w, node.body);
  w.level = level;
}
