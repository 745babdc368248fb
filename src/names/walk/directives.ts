// What a file's directives say about its names.
import { argumentOf, isInclude, macroDefinedBy } from "../../../grammar/tokens/directives.js";
import type { Source } from "../../../grammar/source.js";
import { Role, type Token } from "../../../grammar/tokens/token.js";
import { countLeading } from "../../../grammar/tokens/bisect.js";

export class DirectiveFacts {
  /** The keys of Free Pascal's macros, which are replaced before any name is looked up. */
  readonly macros = new Set<string>();
  /** Whether it has `{$EXTERNALSYM}`, `{$PACKRECORDS C}` or `{$CALLING cdecl}`. */
  mirrorsC = false;
  /** The token indices of include files and of branches that did not parse, ascending. */
  private readonly gaps: number[];
  /** The token indices at which `{$SCOPEDENUMS}` turns on, off, on and so forth. */
  private readonly scopingChanges: number[] = [];
  private readonly pushedScopings: boolean[] = [];

  constructor({ trivia, unparsed }: Source) {
    this.gaps = unparsed.map((branch) => branch.after);
    for (const token of trivia) if (token.role === Role.Directive) this.read(token);
    this.gaps.sort((a, b) => a - b);
  }

  hasUnseenCodeBetween(first: Token, last: Token): boolean {
    return countBelow(this.gaps, last.index) > countBelow(this.gaps, first.index);
  }

  hasUnseenCodeAbove({ index }: Token): boolean {
    return countBelow(this.gaps, index) > 0;
  }

  scopesEnumerationsAt({ index }: Token): boolean {
    return countBelow(this.scopingChanges, index) % 2 === 1;
  }

  private read(directive: Token): void {
    switch (directive.key) {
      case "define": {
        const macro = macroDefinedBy(directive);
        if (macro) this.macros.add(macro.name);
        return;
      }
      case "externalsym":
        this.mirrorsC = true;
        return;
      case "packrecords":
      case "calling":
        this.mirrorsC ||= /^(?:c|cdecl|stdcall|mwpascal)\b/.test(argumentOf(directive));
        return;
      case "scopedenums":
        return this.setScoping(directive, /^(on|\+)/.test(argumentOf(directive)));
      case "push":
        this.pushedScopings.push(this.scopesEnumerationsAt(directive));
        return;
      case "pop":
        return this.setScoping(directive, this.pushedScopings.pop() ?? false);
    }
    if (isInclude(directive)) this.gaps.push(directive.index);
  }

  private setScoping(directive: Token, isOn: boolean): void {
    if (isOn !== this.scopesEnumerationsAt(directive)) this.scopingChanges.push(directive.index);
  }
}

function countBelow(ascending: number[], limit: number): number {
  return countLeading(ascending, (item) => item < limit);
}
