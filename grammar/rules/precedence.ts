import { is } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";
import type { Expression, Operation } from "./expressions.js";

/** Groups `first` and the operations after it so that the loosest operators are outermost. */
export function nestByPrecedence(first: Expression, operations: Operation[]): Expression {
  if (operations.length === 0) return first;
  if (operations.length === 1) return { kind: "binary", first, operations };
  let loosest = Infinity;
  for (const operation of operations) loosest = Math.min(loosest, precedence(operation));

  const outer: Operation[] = [];
  let leftmost = first;
  let runStart = 0;
  for (let at = 0; at <= operations.length; at++) {
    if (at < operations.length && precedence(operations[at]) > loosest) continue;
    const tighter = operations.slice(runStart, at);
    const previous = outer.at(-1);
    if (previous) previous.operand = nestByPrecedence(previous.operand, tighter);
    else leftmost = nestByPrecedence(first, tighter);
    if (at < operations.length) outer.push(operations[at]);
    runStart = at + 1;
  }
  return { kind: "binary", first: leftmost, operations: outer };
}

function precedence({ operator, rest }: Operation): number {
  if (rest?.tokenType === T.Greater || is(operator, T.Multiplicative)) return 2;
  if (rest?.tokenType === T.Less || is(operator, T.Additive)) return 1;
  return is(operator, T.Relational) ? 0 : 3;
}
