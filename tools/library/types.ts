// The types that the units declare, and how the table writes a use of one.
import type { Type } from "../../grammar/rules/types.js";
import { Kind, type Declared } from "../../src/names/symbols/declared.js";
import type { Model } from "../../src/names/model.js";
import { arityOf, partsOf, typeArgumentsOf } from "../../src/names/symbols/paths.js";
import { formOf, isForward, lastNameOf } from "../../src/names/symbols/traits.js";

export interface Unit {
  name: string;
  model: Model;
}

/** Their members may bind late, by exact spelling. */
const LATE_BOUND = new Set(["variant", "olevariant", "idispatch"]);

/** Stands for a type argument that has no members. */
const PLAIN = "Pointer";

export class Types {
  /** Those that `write` has named. The set grows while the table is made from it. */
  readonly named = new Set<Declared>();
  private readonly byName = new Map<string, Declared>();
  private readonly models = new Map<Declared, Model>();

  /** Where two units declare one name, the first counts. */
  constructor(units: Unit[]) {
    for (const { model } of units) {
      for (const type of model.declarations) {
        if (type.kind !== Kind.Type || type.parent || isForward(type)) continue;
        this.models.set(type, model);
        const id = `${type.name.key}<${type.typeParameters.length}>`;
        if (!this.byName.has(id) && !isPassedOn(type)) this.byName.set(id, type);
      }
    }
  }

  membersOf(type: Declared): readonly Declared[] {
    return this.models.get(type)!.childrenOf(type);
  }

  ancestorOf(type: Declared): Declared | undefined {
    const ancestor = ancestorNameOf(type);
    return ancestor && this.find(ancestor);
  }

  hasMembers({ name, inner }: Declared): boolean {
    return inner !== undefined && !LATE_BOUND.has(name.key);
  }

  /** Nothing if no member can be reached through it. `owner` is the type in which it is written. */
  write(node: Type | undefined, owner: Declared | undefined): string | undefined {
    if (node?.kind === "unary") return prefixed("^", this.write(node.operand, owner));
    if (node?.kind === "arrayType") {
      const dimensions = ((node.bounds?.items.length ?? 1) + 1) / 2;
      return prefixed("array of ".repeat(dimensions), this.write(node.element, owner));
    }
    if (node?.kind === "prefixed" && ["class", "packed"].includes(node.keywords[0].key)) {
      return this.write(node.operand, owner);
    }
    return node && this.writeName(node, owner);
  }

  private writeName(node: Type, owner: Declared | undefined): string | undefined {
    const part = partsOf(node).at(-1);
    if (!part) return undefined;
    const { name, generics } = part;
    const parameter = owner?.typeParameters.find(({ key }) => key === name.key);
    if (parameter) return parameter.image;
    const isNested =
      owner && this.membersOf(owner).some((each) => each.isType && each.name.key === name.key);
    const type = isNested && !generics ? undefined : this.find(node);
    if (!type) return undefined;
    if (!generics && !type.inner) return this.write(type.type!.node, undefined);
    if (!generics && !this.hasMembers(type)) return undefined;
    this.named.add(type);
    const typeArguments = typeArgumentsOf(generics).map((item) => this.write(item, owner) ?? PLAIN);
    return type.name.image + (generics ? `<${typeArguments.join(", ")}>` : "");
  }

  private find(node: Type): Declared | undefined {
    const part = partsOf(node).at(-1);
    return part && this.byName.get(`${part.name.key}<${arityOf(part.generics)}>`);
  }
}

export function ancestorNameOf({ inner }: Declared): Type | undefined {
  return [...(inner?.structure?.ancestors.values() ?? [])][0]?.node;
}

/** `TPoint = Types.TPoint` */
function isPassedOn(type: Declared): boolean {
  return formOf(type) === "alias" && lastNameOf(type.type!.node)?.key === type.name.key;
}

function prefixed(prefix: string, type: string | undefined): string | undefined {
  return type && prefix + type;
}
