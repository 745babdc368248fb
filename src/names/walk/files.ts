import type { List } from "../../../grammar/rules/base.js";
import type { Element } from "../../../grammar/rules/expressions.js";
import type { File, Module } from "../../../grammar/rules/files.js";
import type { Statement } from "../../../grammar/rules/statements.js";
import type { Source } from "../../../grammar/source.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Collector } from "./collector.js";
import { UNNAMED_SECTION } from "../symbols/declared.js";
import { DirectiveFacts } from "./directives.js";
import { dottedKey, partsOf } from "../symbols/paths.js";
import { Meaning } from "../symbols/scopes.js";
import { walkDeclarations } from "./declarations.js";
import { walkElement } from "./expressions.js";
import { walkBody } from "./routines.js";
import { walkArms, walkClause, walkStatements } from "./statements.js";
import { walkType } from "./types.js";

/** Finds the declarations and the uses in all views. A name that the walk passes over is kept. */
export function collectNames(source: Source): Collector {
  const names = new Collector(new DirectiveFacts(source), source.views.length > 1);
  for (const { tree } of source.views) {
    names.startView();
    walkFile(names, tree);
  }
  return names;
}

function walkFile(names: Collector, file: File): void {
  switch (file.kind) {
    case "module":
      return walkModule(names, file);
    case "memberFragment":
      names.section = UNNAMED_SECTION;
      return walkDeclarations(names, file.members, Meaning.Constant);
    case "armFragment":
      return walkArms(names, file.arms);
    case "statementFragment":
      return walkStatementFragment(names, file.statements);
    case "rowFragment":
      for (const row of file.rows) walkRow(names, row);
      return;
    case "typeFragment":
      return walkType(names, file.type, Meaning.Constant);
    case "listFragment":
      return;
    case "bodyFragment":
      return walkBody(names, file.body);
    default:
      return file satisfies never;
  }
}

// An include file that parses as a statement may be an enumeration's values, which are no uses:
//   (halt, exit);      halt      halt := 1
function walkStatementFragment(names: Collector, statements: List<Statement>): void {
  const [first, ...rest] = statements;
  if (first?.kind !== "simple" || (rest.length > 0 && first.target.kind !== "brackets")) {
    return walkStatements(names, statements);
  }
  walkRow(names, first.target);
  if (first.value) walkElement(names, first.value, Meaning.Any);
  walkStatements(names, rest);
}

/** A row may as well declare an enumeration's values, as `halt`, `halt = 1` and `(halt, exit)` do. */
function walkRow(names: Collector, row: Element): void {
  if (row.kind === "token") return;
  if (row.kind === "brackets" && row.opener.tokenType === T.LeftParen) {
    for (const item of row.items) walkRow(names, item);
  } else if (row.kind === "binary" && row.operations[0].operator.tokenType === T.Equals) {
    for (const { operand } of row.operations) walkElement(names, operand, Meaning.Any);
  } else {
    walkElement(names, row, Meaning.Any);
  }
}

export function walkModule(
  names: Collector,
  { heading, declarations, parts, clauses }: Module,
): void {
  if (heading) names.headings.set(dottedKey(partsOf(heading.name)), heading);
  names.hasInterfacePart ||= parts[0]?.keyword.key === "interface";
  walkDeclarations(names, declarations, Meaning.Any);
  for (const part of parts) walkDeclarations(names, part.declarations, Meaning.Any);
  for (const clause of clauses) walkClause(names, clause);
}
