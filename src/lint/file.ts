// A file as the rules see it: its model, and the names that its author chose.
import type { Source } from "../../grammar/source.js";
import { Kind, type Declared } from "../names/symbols/declared.js";
import { Model, type Ancestry } from "../names/model.js";
import { remember } from "../remember.js";
import { isForward, ownerNameOf } from "../names/symbols/traits.js";
import { findApiTypes } from "./api-types.js";
import { nameOf } from "./words.js";

export type Access = "read" | "write";

export interface AccessorUse {
  property: Declared;
  access: Access;
}

export class File {
  readonly model: Model;
  /** Of `src\Depot.Labels.pas`, `Depot.Labels` and `.pas`. Empty for text that is in no file. */
  readonly baseName: string;
  readonly extension: string;
  private readonly names = new Map<Kind, Declared[][]>();
  private readonly ancestries = new Map<Declared, Ancestry>();
  private apiTypes: Set<Declared> | undefined = undefined;
  private accessors: Map<Declared, AccessorUse[]> | undefined = undefined;

  constructor(
    readonly source: Source,
    path: string | undefined,
  ) {
    this.model = new Model(source);
    const fileName = path?.split(/[\\/]/).at(-1) ?? "";
    this.baseName = fileName.replace(/\.[^.]*$/, "");
    this.extension = fileName.slice(this.baseName.length);
  }

  /**
   * One list for each name in a scope, with its declarations in source order: a heading and its body,
   * overloads, and those of other branches.
   */
  namesOf(kind: Kind): Declared[][] {
    return remember(this.names, kind, () => {
      const byPath = new Map<string, Declared[]>();
      for (const declared of this.model.declarations) {
        if (declared.kind === kind && !isOnlyRepeated(declared))
          remember(byPath, pathOf(declared), () => []).push(declared);
      }
      return [...byPath.values()];
    });
  }

  ancestryOf(type: Declared): Ancestry {
    return remember(this.ancestries, type, () => this.model.ancestryOf(type));
  }

  /** The names of a type's ancestors, as far as the file shows them. */
  ancestorNamesOf(type: Declared): string[] {
    const { here, unseen } = this.ancestryOf(type);
    return [...here, ...unseen].map(nameOf);
  }

  isApiType(type: Declared): boolean {
    return (this.apiTypes ??= findApiTypes(this.model)).has(type);
  }

  /** The properties that read or write through a method. */
  usesAsAccessor(method: Declared): AccessorUse[] {
    return (this.accessors ??= this.findAccessors()).get(method) ?? [];
  }

  private findAccessors(): Map<Declared, AccessorUse[]> {
    const uses = new Map<Declared, AccessorUse[]>();
    for (const property of this.model.declarations) {
      if (property.kind !== Kind.Property) continue;
      for (const access of ["read", "write"] as const) {
        for (const accessor of this.model.accessorsOf(property, access))
          remember(uses, accessor, () => []).push({ property, access });
      }
    }
    return uses;
  }
}

/**
 * A forward declaration or a method's body, or a parameter of one. The body's class may be in another
 * file, and only there does it say `override` or `stdcall`.
 */
function isOnlyRepeated(declared: Declared): boolean {
  const owner = (declared.kind === Kind.Parameter && declared.parent) || declared;
  return isForward(owner) || ownerNameOf(owner) !== undefined;
}

function pathOf(declared: Declared): string {
  const { parent, name } = declared;
  const scope = parent ? pathOf(parent) : (ownerNameOf(declared)?.key ?? "");
  return `${scope}.${name.key}`;
}
