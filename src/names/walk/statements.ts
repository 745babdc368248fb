import type { List } from "../../../grammar/rules/base.js";
import type {
  CaseArm,
  Clause,
  For,
  Handler,
  Loop,
  Statement,
} from "../../../grammar/rules/statements.js";
import type { Token } from "../../../grammar/tokens/token.js";
import type { Collector } from "./collector.js";
import { Kind } from "../symbols/declared.js";
import { Meaning } from "../symbols/scopes.js";
import { walkVariable } from "./declarations.js";
import { walkElement, walkElements } from "./expressions.js";
import { walkType } from "./types.js";

export function walkStatements(names: Collector, statements: List<Statement>): void {
  for (const statement of statements) {
    if (statement.kind !== "token") walkStatement(names, statement);
  }
}

function walkStatement(names: Collector, node: Statement | undefined): void {
  if (!node) return;
  switch (node.kind) {
    case "simple":
      walkElement(names, node.target, Meaning.Any);
      return node.value && walkElement(names, node.value, Meaning.Any);
    case "enclosed":
      return walkStatement(names, node.statement);
    case "jump":
      if (node.value) walkElement(names, node.value, Meaning.Any);
      return walkElements(names, node.addresses, Meaning.Any);
    case "labeled":
      walkElement(names, node.label, Meaning.Any);
      return walkStatement(names, node.statement);
    case "inlineDeclaration": {
      const kind = node.keyword.key === "const" ? Kind.Constant : Kind.Variable;
      return walkVariable(names, node.variable, kind, Meaning.Any);
    }
    case "block":
      return walkBlock(names, node.begin, node.statements, node.end);
    case "if":
      for (const link of node.links) {
        walkElement(names, link.condition, Meaning.Any);
        walkGoverned(names, link.statement);
      }
      return walkGoverned(names, node.alternative);
    case "case":
      walkElement(names, node.selector, Meaning.Any);
      walkArms(names, node.arms);
      return node.fallback && walkClause(names, node.fallback);
    case "for":
      return walkFor(names, node);
    case "loop":
      return walkLoop(names, node);
    case "repeat":
      walkClause(names, node.body);
      return walkElement(names, node.condition, Meaning.Any);
    case "try":
      for (const clause of node.clauses) walkClause(names, clause);
      return;
    case "handler":
      return walkHandler(names, node);
    case "assembler":
      return;
    default:
      return node satisfies never;
  }
}

/** In `if Ready then var Count := 1`, the variable ends with the statement. */
function walkGoverned(names: Collector, statement: Statement | undefined): void {
  const declares = statement?.kind === "inlineDeclaration";
  if (declares) names.enter();
  walkStatement(names, statement);
  if (declares) names.leave();
}

function walkBlock(names: Collector, opener: Token, list: List<Statement>, closer?: Token): void {
  names.enter(names.tableBetween(opener, closer));
  walkStatements(names, list);
  names.leave();
}

export function walkClause(names: Collector, { keyword, statements }: Clause): void {
  walkBlock(names, keyword, statements);
}

export function walkArms(names: Collector, arms: List<CaseArm>): void {
  for (const arm of arms) {
    if (arm.kind === "token") continue;
    walkElements(names, arm.labels, Meaning.Any);
    walkGoverned(names, arm.statement);
  }
}

function walkFor(names: Collector, node: For): void {
  const { counter, type, source, limit } = node;
  if (!node.var) walkElement(names, counter, Meaning.Any);
  if (type) walkType(names, type, Meaning.Any);
  walkElement(names, source, Meaning.Any);
  if (limit) walkElement(names, limit, Meaning.Any);
  walkWithVariable(names, node.var && counter.kind === "token" ? counter : undefined, node);
}

function walkHandler(names: Collector, node: Handler): void {
  walkType(names, node.type, Meaning.Any);
  walkWithVariable(names, node.name, node);
}

function walkWithVariable(names: Collector, name: Token | undefined, node: For | Handler): void {
  if (!name) return walkGoverned(names, node.statement);
  const type = names.reference(node.type);
  names.enter(names.tableBetween(name, node.do));
  const declared = names.declare(Kind.Variable, name);
  declared.type = type;
  names.showFromHere(declared);
  walkStatement(names, node.statement);
  names.leave();
}

/** Only the first subject of a `with` is outside it. */
function walkLoop(names: Collector, { keyword, subjects, statement }: Loop): void {
  walkElement(names, subjects[0], Meaning.Any);
  if (keyword.key !== "with") return walkGoverned(names, statement);
  names.enter().isOpaque = true;
  walkStatement(names, statement);
  names.leave();
}
