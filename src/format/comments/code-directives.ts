// The directives that are about the code beside them, and are indented like it:
//   {$REGION 'Kinds'}
//   BAY_KIND = Cardinal;
//   {$EXTERNALSYM BAY_KIND}
//   {$ENDREGION}
import type { Source } from "../../../grammar/source.js";
import { argumentOf } from "../../../grammar/tokens/directives.js";
import { Role, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import type { Marks } from "../gaps/marks.js";
import type { Trivia } from "./trivia.js";

const AFTER_DECLARED_NAMES = new Set([T.Equals, T.Colon, T.LeftParen, T.Less, T.Semicolon]);

export function opensRegion({ role, key }: Token): boolean {
  return role === Role.Directive && key === "region";
}

export function closesRegion({ role, key }: Token): boolean {
  return role === Role.Directive && key === "endregion";
}

function namesSymbol({ role, key }: Token): boolean {
  return role === Role.Directive && (key === "externalsym" || key === "nodefine");
}

export function isAboutCode(token: Token): boolean {
  return namesSymbol(token) || opensRegion(token) || closesRegion(token);
}

/** Few files have such directives, so each table is made when it is first needed. */
export class CodeDirectives {
  private regionOpeners: Map<number, number> | undefined;
  private itemStarts: Map<number, number> | undefined;

  constructor(
    private readonly source: Source,
    private readonly marks: Marks,
  ) {}

  /** The `{$REGION}` that the token closes, if it closes one. */
  openerOfRegion(index: number): number | undefined {
    const { tokens } = this.source;
    if (!closesRegion(tokens[index])) return undefined;
    return (this.regionOpeners ??= pairRegions(tokens)).get(index);
  }

  /** The first token of the innermost declaration that ends before the trivia. */
  declarationAbove({ start }: Trivia): number | undefined {
    return (this.itemStarts ??= startsByEnd(this.marks.itemEnds)).get(start - 1);
  }

  /** The last directive that names the declaration above, or else the token before the trivia. */
  lastNaming(trivia: Trivia): number {
    const { start, codeIndex } = trivia;
    let index = codeIndex - 1;
    while (index >= start && !this.belongsAbove(index, trivia)) index--;
    return index;
  }

  private belongsAbove(index: number, trivia: Trivia): boolean {
    const { tokens, conditionals } = this.source;
    if (!namesSymbol(tokens[index])) return false;
    const branch = conditionals.branchAt(index);
    const isInBranchBelow = branch.after >= trivia.start && branch.hasCode;
    const name = /^&?(\w*)/.exec(argumentOf(tokens[index]))![1];
    const above = this.declarationAbove(trivia);
    if (isInBranchBelow || above === undefined || !this.declares(above, name)) return false;
    // An overload, or a class after its forward declaration, has the same name. A blank line decides.
    const isSetApart = tokens.slice(trivia.start, index + 1).some((each) => each.breaksBefore > 1);
    return !(isSetApart && this.declares(trivia.codeIndex, name));
  }

  private declares(first: number, name: string): boolean {
    const { tokens } = this.source;
    for (let index = first; index <= this.marks.itemEnds[first]; index++) {
      const { role, key, tokenType } = tokens[index];
      if (AFTER_DECLARED_NAMES.has(tokenType)) break;
      if (role === Role.Code && key === name) return true;
    }
    return false;
  }
}

function pairRegions(tokens: Token[]): Map<number, number> {
  const openers = new Map<number, number>();
  const open: number[] = [];
  for (const token of tokens) {
    if (opensRegion(token)) open.push(token.index);
    else if (closesRegion(token) && open.length > 0) openers.set(token.index, open.pop()!);
  }
  return openers;
}

function startsByEnd(itemEnds: Int32Array): Map<number, number> {
  const starts = new Map<number, number>();
  itemEnds.forEach((end, start) => end > 0 && starts.set(end, start));
  return starts;
}
