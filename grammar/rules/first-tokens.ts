// Tells Chevrotain which way to go, from a table of the tokens that each way can start with.
// Chevrotain's own strategy decides the same. But it works out every rule's first tokens anew for
// each place that calls the rule, which takes as long as formatting a unit. A table here is made when
// it is first needed.
import {
  Alternation,
  LLkLookaheadStrategy,
  NonTerminal,
  Option,
  Repetition,
  RepetitionMandatory,
  RepetitionWithSeparator,
  Terminal,
  type BaseParser,
  type ILookaheadStrategy,
  type IProduction,
  type Rule,
} from "chevrotain";
import { vocabulary } from "../tokens/vocabulary.js";
import type { Lookahead } from "./lookahead.js";

type AlternationRequest = Parameters<ILookaheadStrategy["buildLookaheadForAlternation"]>[0];
type OptionalRequest = Parameters<ILookaheadStrategy["buildLookaheadForOptional"]>[0];
type Decision = ReturnType<ILookaheadStrategy["buildLookaheadForAlternation"]>;

/** A production that holds others. */
interface Parent {
  definition: IProduction[];
}

/** One of several of its kind in a rule. */
interface Numbered extends Parent {
  idx: number;
}

type Kind<Production> = abstract new (...args: never[]) => Production;

/** How a production can start. */
interface Start {
  /** Token types, by their `tokenTypeIdx`. */
  types: Set<number>;
  mayBeEmpty: boolean;
}

const NO_WAY = -1;
const OPTIONAL = [Option, Repetition, RepetitionWithSeparator];
/** The productions that ask whether to go in, or round again. */
const KINDS_BY_NAME: Record<string, Kind<Numbered> | undefined> = {
  Option,
  Repetition,
  RepetitionMandatory,
};

export class FirstTokenStrategy extends LLkLookaheadStrategy {
  private readonly starts = new Map<Rule, Start>();
  private readonly typeCount = Math.max(...vocabulary.map((type) => type.tokenTypeIdx!)) + 1;

  constructor() {
    super({ maxLookahead: 1 });
  }

  override buildLookaheadForAlternation(request: AlternationRequest): Decision {
    const { rule, prodOccurrence, hasPredicates } = request;
    const ways = (): Parent[] => waysOf(find(rule, Alternation, prodOccurrence)!);
    let firstWays: Int8Array | undefined;
    let tables: Int8Array[] | undefined;
    const tableOf = this.tableOf.bind(this);
    return function (this: BaseParser, alternatives) {
      const type = nextType(this);
      const first = (firstWays ??= tableOf(ways()))[type];
      if (first === NO_WAY) return undefined;
      if (!hasPredicates) return first;
      tables ??= ways().map((way) => tableOf([way]));
      for (let way = first; way < tables.length; way++) {
        // A gate is asked only if its way can start with the next token.
        if (tables[way][type] !== NO_WAY && alternatives![way].GATE?.call(this) !== false)
          return way;
      }
      return undefined;
    };
  }

  override buildLookaheadForOptional(request: OptionalRequest): (this: BaseParser) => boolean {
    const { rule, prodType, prodOccurrence } = request;
    const kind = KINDS_BY_NAME[prodType];
    if (!kind) return super.buildLookaheadForOptional(request);
    let table: Int8Array | undefined;
    const makeTable = (): Int8Array => this.tableOf([find(rule, kind, prodOccurrence)!]);
    return function () {
      return (table ??= makeTable())[nextType(this)] !== NO_WAY;
    };
  }

  /** For each token type, the first of the ways that can start with it or be empty. */
  private tableOf(ways: Parent[]): Int8Array {
    const table = new Int8Array(this.typeCount).fill(NO_WAY);
    for (let way = ways.length - 1; way >= 0; way--) {
      const { types, mayBeEmpty } = this.startOfSequence(ways[way]);
      if (mayBeEmpty) table.fill(way);
      else for (const type of types) table[type] = way;
    }
    return table;
  }

  private startOfSequence({ definition }: Parent): Start {
    const types = new Set<number>();
    for (const production of definition) {
      const start = this.startOf(production);
      if (!start.mayBeEmpty && types.size === 0) return start;
      for (const type of start.types) types.add(type);
      if (!start.mayBeEmpty) return { types, mayBeEmpty: false };
    }
    return { types, mayBeEmpty: true };
  }

  private startOf(production: IProduction): Start {
    if (production instanceof Terminal) {
      const { tokenTypeIdx, categoryMatches } = production.terminalType;
      return { types: new Set(categoryMatches).add(tokenTypeIdx!), mayBeEmpty: false };
    }
    if (production instanceof NonTerminal) {
      const rule = production.referencedRule;
      if (!this.starts.has(rule)) this.starts.set(rule, this.startOfSequence(rule));
      return this.starts.get(rule)!;
    }
    if (production instanceof Alternation) {
      const starts = waysOf(production).map((way) => this.startOfSequence(way));
      return {
        types: new Set(starts.flatMap(({ types }) => [...types])),
        mayBeEmpty: starts.some(({ mayBeEmpty }) => mayBeEmpty),
      };
    }
    const { types, mayBeEmpty } = this.startOfSequence(production as IProduction & Parent);
    return { types, mayBeEmpty: mayBeEmpty || OPTIONAL.some((kind) => production instanceof kind) };
  }
}

function waysOf({ definition }: Alternation): Parent[] {
  return definition as (IProduction & Parent)[];
}

/** Chevrotain calls a decision as a method of the parser. */
function nextType(parser: BaseParser): number {
  return (parser as BaseParser & Lookahead).peek().tokenTypeIdx;
}

/** The production that one call in a rule's own body recorded, such as `MANY2`. */
function find<Production extends Numbered>(
  { definition }: Parent,
  kind: Kind<Production>,
  occurrence: number,
): Production | undefined {
  for (const production of definition) {
    if (production instanceof Terminal || production instanceof NonTerminal) continue;
    if (production instanceof kind && production.idx === occurrence) return production;
    const inner = find(production as IProduction & Parent, kind, occurrence);
    if (inner) return inner;
  }
  return undefined;
}
