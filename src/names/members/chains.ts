// Follows a chain such as `Depot.Bays[1]^.Clear` from its head, and spells each member on the way.
// A variant's members are found at run time, some by exact spelling, so the first doubt about a
// type ends the chain.
import type { Designator, Element, Member } from "../../../grammar/rules/expressions.js";
import type { Generics } from "../../../grammar/rules/types.js";
import type { Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { isPlainlyType } from "../library/places.js";
import { lookUp, lookUpMember, type LookupResult } from "../lookup/lookup.js";
import { nameInHead } from "../symbols/paths.js";
import {
  isUnderOpaque,
  Meaning,
  type Chain,
  type Reference,
  type Scope,
} from "../symbols/scopes.js";
import type { Context } from "../lookup/context.js";
import { forAll, type Alternatives } from "./alternatives.js";
import { operandsOf, Operands, type Mention, type Operand } from "./operands.js";
import { TypeResolver, UNBOUND, type Resolved } from "./type-resolver.js";

type Suffix = Designator["suffixes"][number];

/** The chain that was asked about, as opposed to one that is followed only for its type. */
interface Visit {
  last: Member;
  spellings: Map<Token, string>;
}

export class Chains {
  private readonly resolver: TypeResolver;
  private readonly operands: Operands;

  constructor(private readonly context: Context) {
    this.resolver = new TypeResolver(context);
    this.operands = new Operands(context, this.resolver, (value) => this.infer(value));
  }

  /** The spelling of each member up to `last` that is certain, by its token. */
  spell({ node, meaning, scope }: Chain, last: Member): Map<Token, string> {
    const spellings = new Map<Token, string>();
    this.resolver.resetSteps();
    this.follow(node, meaning, scope, { last, spellings });
    return spellings;
  }

  private follow(
    { head, suffixes }: Designator,
    meaning: Meaning,
    scope: Scope,
    visit?: Visit,
  ): Alternatives<Operand> {
    let operands = this.ofHead(head, genericsAt(suffixes, 0), meaning, scope);
    const start = startOf(suffixes[0]);
    const end = visit ? suffixes.indexOf(visit.last) + 1 : suffixes.length;
    for (let at = 0; at < end; at++) {
      const suffix = suffixes[at];
      // With several conditionals in a chain, the views may not show every way to read it.
      if (!operands || !this.context.branches.shareBranch(start, startOf(suffix))) return undefined;
      if (suffix.kind === "member") {
        operands = this.afterDot(operands, suffix, genericsAt(suffixes, at + 1), scope, visit);
      } else if (suffix.kind === "brackets") {
        operands = forAll(operands, (each) => this.operands.afterBrackets(each, suffix, scope));
      } else if (suffix.kind === "token") {
        if (suffix.tokenType !== T.Caret) return undefined;
        operands = forAll(operands, (each) => this.operands.dereferenced(each));
      }
    }
    return operands;
  }

  private afterDot(
    before: Operand[],
    { name }: Member,
    generics: Generics | undefined,
    scope: Scope,
    visit: Visit | undefined,
  ): Alternatives<Operand> {
    const receivers = forAll(distinct(before), (operand) => this.operands.receiversOf(operand));
    if (!receivers || this.context.names.isMacro(name)) return undefined;
    const searches = receivers.map((receiver) => ({
      receiver,
      found: lookUpMember(receiver.table, name.key, name, this.context),
    }));
    const { spelling } = searches[0].found;
    if (spelling && searches.every(({ found }) => found.spelling === spelling)) {
      visit?.spellings.set(name, spelling);
    }
    if (name === visit?.last.name) return undefined;
    if (visit) this.resolver.resetSteps();
    return forAll(searches, ({ receiver, found }) =>
      this.operands.ofMember(found, { name, generics, scope, receiver }, [receiver]),
    );
  }

  private ofHead(
    head: Element,
    generics: Generics | undefined,
    meaning: Meaning,
    scope: Scope,
  ): Alternatives<Operand> {
    if (isUnderOpaque(scope) || !this.resolver.takeStep()) return undefined;
    const name = nameInHead(head);
    if (name) {
      const isInherited = head.kind === "prefixed" && head.keywords[0].tokenType === T.Inherited;
      return this.ofName({ name, generics, scope }, isInherited ? Meaning.Inherited : meaning);
    }
    if (head.kind === "designator") return this.follow(head, meaning, scope);
    if (head.kind === "brackets") {
      const isParenthesized = head.opener.tokenType === T.LeftParen && head.items.length === 1;
      return isParenthesized ? this.ofHead(head.items[0], undefined, meaning, scope) : undefined;
    }
    const last = head.kind === "binary" ? head.operations.at(-1) : undefined;
    if (last?.operator.key !== "as") return undefined;
    return operandsOf(this.resolver.ofType({ node: last.operand, scope, bindings: UNBOUND }));
  }

  private ofName(mention: Mention, meaning: Meaning): Alternatives<Operand> {
    const { name, scope } = mention;
    if (this.context.names.isMacro(name)) return undefined;
    const found = lookUp({ name, meaning, scope }, this.context);
    const { declarations, isCertain } = found;
    if (declarations.length === 0) {
      if (!isCertain) return operandsOf(this.resolver.ofUndeclared(name), "(");
      // An owner that another file declares has no `structure`, and may be a helper for a variant.
      const owners = name.key === "self" ? found.structures : [];
      return operandsOf(
        forAll(owners, (owner) => owner.structure && this.resolver.ofTable(owner, UNBOUND)),
      );
    }
    if (!isCertain || mayMeanUnseenMember(found)) return undefined;
    const structures = found.structures.flatMap(
      (table) => this.resolver.ofTable(table, UNBOUND) ?? [],
    );
    return this.operands.ofFound(declarations, mention, structures);
  }

  private infer({ node, scope }: Reference): Alternatives<Resolved> {
    const operands = this.ofHead(node as Element, undefined, Meaning.Any, scope);
    return forAll(operands, (each) => (each.pendingBracket === "[" ? undefined : [each.type]));
  }
}

/** An unseen ancestor may have a variant called `Data`, but hardly one called `TStringList`. */
function mayMeanUnseenMember({ mayBeHidden, declarations }: LookupResult): boolean {
  return (
    mayBeHidden && !declarations.every(({ isType, name }) => isType && isPlainlyType(name.image))
  );
}

/** A routine's heading and body give the same operand, which would double at each link of a chain. */
function distinct(operands: Operand[]): Operand[] {
  return operands.filter(
    (operand, at) => operands.findIndex((other) => isSame(operand, other)) === at,
  );
}

function isSame({ type: a, pendingBracket }: Operand, other: Operand): boolean {
  const b = other.type;
  if (pendingBracket !== other.pendingBracket) return false;
  if (a.form !== "structured" || b.form !== "structured") return a === b;
  return a.table === b.table && a.bindings === b.bindings;
}

function genericsAt(suffixes: Suffix[], at: number): Generics | undefined {
  const suffix = suffixes.at(at);
  return suffix?.kind === "generics" ? suffix : undefined;
}

function startOf(suffix: Suffix): Token {
  return suffix.kind === "token" ? suffix : suffix.kind === "member" ? suffix.name : suffix.opener;
}
