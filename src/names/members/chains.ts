// Follows a chain such as `Depot.Bays[1]^.Clear` from its head, and spells each member on the way.
// A variant's members bind by exact spelling, so the first doubt about a type ends the chain.
import type { Designator, Element, Member } from "../../../grammar/rules/expressions.js";
import type { Generics } from "../../../grammar/rules/types.js";
import type { Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { isPlainlyType } from "../library/places.js";
import { lookUp, lookUpMember, type Finding } from "../lookup.js";
import { nameInHead } from "../paths.js";
import { isUnderOpaque, Meaning, type Chain, type Reference, type Scope } from "../scopes.js";
import type { Surroundings } from "../surroundings.js";
import { forAll, type Alternatives } from "./alternatives.js";
import { awaiting, Operands, type Mention, type Operand } from "./operands.js";
import { Shapes, UNBOUND, type Shape } from "./shapes.js";

type Suffix = Designator["suffixes"][number];

/** The chain that was asked about, as opposed to one that is followed only for its type. */
interface Visit {
  last: Member;
  spellings: Map<Token, string>;
}

export class Chains {
  private readonly shapes: Shapes;
  private readonly operands: Operands;

  constructor(private readonly surroundings: Surroundings) {
    this.shapes = new Shapes(surroundings);
    this.operands = new Operands(surroundings, this.shapes, (value) => this.infer(value));
  }

  /** The spelling of each member up to `last` that is certain, by its token. */
  spell({ node, meaning, scope }: Chain, last: Member): Map<Token, string> {
    const spellings = new Map<Token, string>();
    this.shapes.startQuestion();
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
      if (!operands || !this.surroundings.branches.shareBranch(start, startOf(suffix)))
        return undefined;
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
    if (!receivers || this.surroundings.names.isMacro(name)) return undefined;
    const searches = receivers.map((receiver) => ({
      receiver,
      found: lookUpMember(receiver.table, name.key, name, this.surroundings),
    }));
    const { spelling } = searches[0].found;
    if (spelling && searches.every(({ found }) => found.spelling === spelling)) {
      visit?.spellings.set(name, spelling);
    }
    if (name === visit?.last.name) return undefined;
    if (visit) this.shapes.startQuestion();
    return forAll(searches, ({ receiver, found }) =>
      this.operands.ofMember(found, { name, generics, scope }, receiver),
    );
  }

  private ofHead(
    head: Element,
    generics: Generics | undefined,
    meaning: Meaning,
    scope: Scope,
  ): Alternatives<Operand> {
    if (isUnderOpaque(scope) || !this.shapes.takeStep()) return undefined;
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
    return awaiting(this.shapes.ofType({ node: last.operand, scope, bindings: UNBOUND }));
  }

  private ofName(mention: Mention, meaning: Meaning): Alternatives<Operand> {
    const { name, scope } = mention;
    if (this.surroundings.names.isMacro(name)) return undefined;
    const found = lookUp({ name, meaning, scope }, this.surroundings);
    const { declarations, isCertain } = found;
    if (declarations.length === 0) {
      if (!isCertain) return awaiting(this.shapes.ofUndeclared(name), "(");
      // An owner that another file declares has no lineage, and may be a helper for a variant.
      const owners = name.key === "self" ? found.structures : [];
      return awaiting(
        forAll(owners, (owner) => owner.lineage && this.shapes.ofTable(owner, UNBOUND)),
      );
    }
    if (!isCertain || mayMeanUnseenMember(found)) return undefined;
    const structures = found.structures.flatMap(
      (table) => this.shapes.ofTable(table, UNBOUND) ?? [],
    );
    return this.operands.ofFound(declarations, mention, structures);
  }

  private infer({ node, scope }: Reference): Alternatives<Shape> {
    const operands = this.ofHead(node as Element, undefined, Meaning.Any, scope);
    return forAll(operands, ({ shape, awaits }) => (awaits === "[" ? undefined : [shape]));
  }
}

/** An unseen ancestor may have a variant called `Data`, but hardly one called `TStringList`. */
function mayMeanUnseenMember({ mayBeHidden, declarations }: Finding): boolean {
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

function isSame({ shape: a, awaits }: Operand, { shape: b, awaits: other }: Operand): boolean {
  if (a.form !== "structured" || b.form !== "structured") return a === b && awaits === other;
  return a.table === b.table && a.bindings === b.bindings && awaits === other;
}

function genericsAt(suffixes: Suffix[], at: number): Generics | undefined {
  const suffix = suffixes.at(at);
  return suffix?.kind === "generics" ? suffix : undefined;
}

function startOf(suffix: Suffix): Token {
  return suffix.kind === "token" ? suffix : suffix.kind === "member" ? suffix.name : suffix.opener;
}
