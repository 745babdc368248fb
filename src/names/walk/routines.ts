import type { Brackets } from "../../../grammar/rules/expressions.js";
import type {
  AnonymousMethod,
  Body,
  Parameter,
  Routine,
  Signature,
} from "../../../grammar/rules/routines.js";
import type { Token } from "../../../grammar/tokens/token.js";
import { remember } from "../../remember.js";
import type { Collector } from "./collector.js";
import { Declared, Kind } from "../symbols/declared.js";
import { dottedKey, partsOf, type Part } from "../symbols/paths.js";
import { Meaning, Table } from "../symbols/scopes.js";
import { walkAttributes, walkDeclarations, walkDirectives, walkVariable } from "./declarations.js";
import { walkElement } from "./expressions.js";
import { walkStatements } from "./statements.js";
import { declareTypeParameters, walkType } from "./types.js";

export function walkRoutine(names: Collector, routine: Routine): void {
  const { name, signature, implementer, directives, body } = routine;
  if (implementer) return walkElement(names, implementer, Meaning.Member);
  const parts = partsOf(name);
  const last = parts[parts.length - 1].name;
  const table = names.tableBetween(last, body?.block?.end);
  const declared = declareRoutine(names, routine, parts);
  declared.inner = table;
  if (body) {
    const heading = { node: name, scope: names.scope, omitsParameters: !signature.parameters };
    (table.headings ??= new Map()).set(last.index, heading);
  }

  names.open(declared);
  names.enter(table);
  for (const part of parts) {
    const typeParameters = part.generics && declareTypeParameters(names, part.generics);
    if (typeParameters && part.name === last) declared.typeParameters = typeParameters;
  }
  declared.type = names.reference(signature.result);
  if (body && (signature.result || routine.keywords.some(isFunction))) {
    declareResult(names, last, signature);
  }
  walkSignature(names, signature);
  walkDirectives(names, directives);
  if (body) walkBodyAfter(names, last, body);
  names.leave();
  names.close(declared);
}

function isFunction({ key }: Token): boolean {
  return key === "function";
}

/** No token declares `Result`, so one of the heading's stands in. */
function declareResult(names: Collector, heading: Token, { result }: Signature): void {
  const { table } = names.scope;
  const declared = new Declared(Kind.Variable, heading, table);
  declared.type = names.reference(result);
  table.addResult(declared);
}

function declareRoutine(names: Collector, routine: Routine, parts: Part[]): Declared {
  const { name } = parts[parts.length - 1];
  if (routine.keywords.at(-1)!.key === "operator")
    return names.declare(Kind.Operator, name, routine);
  if (parts.length === 1) return names.declare(Kind.Routine, name, routine);
  const owner = remember(names.implemented, dottedKey(parts.slice(0, -1)), () => new Table());
  owner.isIncomplete = true;
  const method = names.declare(Kind.Routine, name, routine, owner);
  method.visibleAfter = -1;
  return method;
}

export function walkAnonymousMethod(names: Collector, method: AnonymousMethod): void {
  const { keyword, signature, body } = method;
  names.enter(names.tableBetween(keyword, body.block?.end));
  if (isFunction(keyword)) declareResult(names, keyword, signature);
  walkSignature(names, signature);
  walkBodyAfter(names, keyword, body);
  names.leave();
}

export function walkSignature(names: Collector, signature: Signature): void {
  const { parameters, resultName, result } = signature;
  if (parameters) walkParameters(names, parameters);
  if (resultName) names.declare(Kind.Variable, resultName).type = names.reference(result);
  if (result) walkType(names, result, Meaning.Constant);
}

export function walkParameters(names: Collector, { items }: Brackets<Parameter | Routine>): void {
  for (const item of items) {
    if (item.kind === "routine") walkRoutine(names, item);
    if (item.kind !== "parameter") continue;
    for (const modifier of item.modifiers) {
      if (modifier.kind === "brackets") walkAttributes(names, modifier);
    }
    walkVariable(names, item.variable, Kind.Parameter, Meaning.Constant);
  }
}

function walkBodyAfter(names: Collector, heading: Token, body: Body): void {
  const start = body.block?.kind === "block" ? body.block.begin : body.block?.asm;
  names.scope.table.isIncomplete ||=
    !start || names.directives.hasUnseenCodeBetween(heading, start);
  walkBody(names, body);
}

export function walkBody(names: Collector, { declarations, block }: Body): void {
  walkDeclarations(names, declarations, Meaning.Any);
  if (block?.kind === "block") walkStatements(names, block.statements);
}
