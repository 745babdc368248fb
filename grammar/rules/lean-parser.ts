// Chevrotain keeps a stack of rules, and wraps each call in handlers, for the sake of error recovery and
// of its own kind of tree. We use neither, and that work would be a seventh of parsing. So the three calls
// that a parse makes most are done here without it. They use Chevrotain's inner members, which is why
// package.json allows only its patch releases.
import {
  EmbeddedActionsParser,
  type DSLMethodOpts,
  type GrammarAction,
  type SubruleMethodOpts,
} from "chevrotain";

type Part<Result> = GrammarAction<Result> | DSLMethodOpts<Result>;

interface RuleInside {
  ruleName: string;
  /** The number by which the rule's lookahead functions are found. */
  shortName?: number;
  originalGrammarAction(this: unknown, first: unknown, second: unknown): unknown;
}

export abstract class LeanParser extends EmbeddedActionsParser {
  declare private currRuleShortName: number;
  declare private readonly currIdx: number;
  declare private readonly fullRuleNameToShort: Record<string, number>;
  declare private getLaFuncFromCache: (key: number) => (this: LeanParser) => boolean;

  /** A rule may have two arguments at most. */
  protected subruleInternal(
    rule: RuleInside,
    _: number,
    options?: SubruleMethodOpts<unknown[]>,
  ): unknown {
    const caller = this.currRuleShortName;
    this.currRuleShortName = rule.shortName ??= this.fullRuleNameToShort[rule.ruleName];
    const result = rule.originalGrammarAction.call(this, options?.ARGS?.[0], options?.ARGS?.[1]);
    this.currRuleShortName = caller;
    return result;
  }

  protected optionInternalLogic<Result>(
    part: Part<Result>,
    _: number,
    key: number,
  ): Result | undefined {
    if (!this.getLaFuncFromCache(key).call(this)) return undefined;
    if (typeof part === "function") return part();
    return part.GATE?.() === false ? undefined : part.DEF();
  }

  protected manyInternalLogic(_: number, part: Part<unknown>, key: number): void {
    const canStart = this.getLaFuncFromCache(key);
    const gate = typeof part === "function" ? undefined : part.GATE;
    const take = typeof part === "function" ? part : part.DEF;
    // A round that takes no token is the last.
    for (let last = -2; this.currIdx > last && canStart.call(this) && gate?.() !== false; take())
      last = this.currIdx;
  }
}
