import type { List } from "../../../grammar/rules/base.js";
import type {
  Assembler,
  Block,
  Case,
  CaseArm,
  Clause,
  For,
  Handler,
  If,
  Jump,
  Statement,
  Try,
} from "../../../grammar/rules/statements.js";
import type { Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { variable } from "./declarations.js";
import { assignedValue, operand } from "./expressions.js";
import { filled } from "./lists.js";
import { Break } from "../gaps/breaks.js";
import { Blank, Flag } from "../gaps/marks.js";
import { deferred, inside, OUTERMOST, type Rank } from "../gaps/ranks.js";
import type { Writer } from "../gaps/writer.js";

/** One statement a line, at the current level. */
export function statements(w: Writer, list: List<Statement>, firstBlank = Blank.None): void {
  terminated(w, list, firstBlank, (item) => statement(w, item, OUTERMOST));
}

export function caseArms(w: Writer, list: List<CaseArm>, firstBlank = Blank.None): void {
  terminated(w, list, firstBlank, (arm) => caseArm(w, arm));
}

const BEFORE_EMPTY_STATEMENT = new Set([T.Do, T.Then, T.Else, T.Recover, T.Colon, T.Semicolon]);

function terminated<Item extends Statement | CaseArm>(
  w: Writer,
  list: List<Item>,
  firstBlank: Blank,
  layOut: (item: Item) => void,
): void {
  let first = w.next;
  for (const item of list) {
    if (item.kind !== "token" || item === list[0]) {
      first = w.next;
      w.line(item === list[0] ? firstBlank : Blank.Keep);
    }
    if (item.kind === "token") {
      const isEmpty = BEFORE_EMPTY_STATEMENT.has(w.previous?.tokenType ?? T.Semicolon);
      if (isEmpty && !w.previous?.isMacroPart) w.space();
      if (item.afterInclude && w.previous?.tokenType === T.Semicolon)
        w.indentTo(w.level, Blank.Keep);
      w.token(item);
    } else {
      layOut(item);
    }
    w.endItem(first);
  }
}

function statement(w: Writer, node: Statement, rank: Rank): void {
  switch (node.kind) {
    case "simple":
      operand(w, node.target, node.operator ? deferred(rank) : rank);
      if (!node.operator) return;
      w.space();
      w.token(node.operator);
      return assignedValue(w, node.value!, rank);
    case "enclosed":
      w.open(node.opener);
      statement(w, node.statement, rank);
      return w.close(node.closer);
    case "block":
    case "assembler":
      return block(w, node);
    case "if":
      return ifChain(w, node);
    case "case":
      return caseStatement(w, node);
    case "for":
      return forLoop(w, node);
    case "loop":
      w.token(node.keyword);
      w.space();
      filled(w, node.subjects, rank, operand);
      return governed(w, node.do, node.statement);
    case "repeat":
      clause(w, node.body);
      w.closingLine();
      w.token(node.until);
      w.space();
      return operand(w, node.condition, rank);
    case "try":
      return tryStatement(w, node);
    case "handler":
      return handler(w, node);
    case "jump":
      return jump(w, node, rank);
    case "inlineDeclaration":
      w.token(node.keyword);
      w.space();
      for (const attribute of node.attributes) {
        operand(w, attribute, inside(rank));
        w.space();
      }
      return variable(w, node.variable, rank);
    case "labeled":
      w.indentTo(w.level - 1);
      operand(w, node.label, rank);
      w.token(node.colon);
      if (!node.statement) return;
      w.line();
      return statement(w, node.statement, rank);
    default:
      return node satisfies never;
  }
}

export function block(w: Writer, node: Block | Assembler): void {
  if (node.kind === "block") {
    clause(w, { kind: "clause", keyword: node.begin, statements: node.statements });
  } else {
    w.token(node.asm);
    for (const instruction of node.instructions) {
      w.line(Blank.None, w.level + 1);
      w.token(instruction);
    }
  }
  w.closingLine();
  w.token(node.end);
  if (node.kind === "assembler" && node.registers) {
    w.space();
    operand(w, node.registers, OUTERMOST);
  }
}

export function clause(w: Writer, node: Clause): void {
  w.keyword(node.keyword);
  w.level++;
  statements(w, node.statements);
  w.level--;
}

/** A `then`, `do` or `of` that is forced onto a new line is level with its statement. */
export function endOfHead(w: Writer, keyword: Token): void {
  w.space();
  w.indentTo(w.level);
  w.token(keyword);
}

function governed(w: Writer, keyword: Token, body: Statement | undefined): void {
  endOfHead(w, keyword);
  branch(w, body);
}

function branch(w: Writer, body: Statement | undefined): void {
  if (!body) return w.flag(Flag.FollowsEmptyStatement);
  const step = body.kind === "block" || body.kind === "assembler" ? 0 : 1;
  const first = w.next;
  w.level += step;
  w.line();
  statement(w, body, OUTERMOST);
  w.endItem(first);
  w.level -= step;
}

function ifChain(w: Writer, node: If): void {
  for (const link of node.links) {
    if (link.else) {
      w.line();
      w.token(link.else);
      w.space();
      w.indentTo(w.level);
    }
    w.token(link.if);
    w.space();
    operand(w, link.condition, OUTERMOST);
    governed(w, link.then, link.statement);
  }
  if (!node.else) return;
  w.line();
  w.token(node.else);
  branch(w, node.alternative);
}

function tryStatement(w: Writer, { clauses, end }: Try): void {
  for (const each of end ? clauses : clauses.slice(0, -1)) {
    clause(w, each);
    w.closingLine();
  }
  if (end) return w.token(end);
  const { keyword, statements: recovery } = clauses.at(-1)!;
  w.token(keyword);
  branch(w, recovery.at(0) as Statement | undefined);
}

function caseStatement(w: Writer, node: Case): void {
  w.token(node.case);
  w.space();
  operand(w, node.selector, OUTERMOST);
  endOfHead(w, node.of);
  w.level++;
  caseArms(w, node.arms);
  w.level--;
  if (node.fallback) {
    w.closingLine();
    clause(w, node.fallback);
  }
  w.closingLine();
  w.token(node.end);
}

/** All their lines are level with the first. */
export function caseLabels(w: Writer, labels: CaseArm["labels"], rank: Rank): void {
  filled(w, labels, rank, (_, label, inner) => {
    w.indentTo(w.level);
    operand(w, label, inner);
  });
}

function caseArm(w: Writer, { labels, colon, statement: body }: CaseArm): void {
  caseLabels(w, labels, inside(OUTERMOST));
  w.token(colon);
  if (!body) return w.flag(Flag.FollowsEmptyStatement);
  const group = w.openGroup("case-arm");
  w.level++;
  if (body.kind === "simple" || body.kind === "jump") {
    w.soft(Break.RunOn, OUTERMOST, group);
    w.indentTo(w.level);
  } else {
    w.line();
  }
  const first = w.next;
  statement(w, body, inside(OUTERMOST));
  w.endItem(first);
  w.closeGroup(group);
  w.level--;
}

function forLoop(w: Writer, node: For): void {
  w.token(node.for);
  w.spacedKeyword(node.var);
  w.space();
  operand(w, node.counter, deferred(OUTERMOST));
  if (node.colon) {
    w.token(node.colon);
    w.space();
    operand(w, node.type!, deferred(OUTERMOST));
  }
  w.spacedKeyword(node.operator);
  w.soft(node.direction ? Break.AfterName : Break.BeforeValue, OUTERMOST);
  const first = w.next;
  operand(w, node.source, inside(OUTERMOST));
  if (node.direction) {
    w.keepWhole(first);
    w.spacedKeyword(node.direction);
    w.soft(Break.Fill, OUTERMOST);
    operand(w, node.limit!, inside(OUTERMOST));
  }
  governed(w, node.do, node.statement);
}

function handler(w: Writer, node: Handler): void {
  w.keyword(node.on);
  w.space();
  if (node.name) {
    w.token(node.name);
    w.token(node.colon!);
    w.soft(Break.BeforeType, OUTERMOST);
  }
  operand(w, node.type, OUTERMOST);
  governed(w, node.do, node.statement);
}

function jump(w: Writer, node: Jump, rank: Rank): void {
  w.keyword(node.keyword);
  if (!node.value) return;
  w.space();
  const inValue = inside(rank);
  operand(w, node.value, inValue);
  if (!node.at) return;
  w.soft(Break.RunOn, inValue);
  w.keyword(node.at);
  w.space();
  filled(w, node.addresses, inside(inValue), operand);
}
