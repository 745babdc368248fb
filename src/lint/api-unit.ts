// A unit that translates an API, or that a tool wrote, has names which its author did not choose.
import { headerOf, saysGenerated } from "../text/generated.js";
import { Kind, type Declared } from "../names/symbols/declared.js";
import { partsOf } from "../names/symbols/paths.js";
import { directivesOf, formOf, hasBody } from "../names/symbols/traits.js";
import type { File } from "./file.js";

/** Free Pascal's translations hide the convention behind a macro such as `extdecl`. */
const FOREIGN_CONVENTION = /^(?:winapi|mwpascal|varargs|\w*decl|\w*call)$/;
const FEWEST_FOREIGN = 5;

export function isApiUnit(file: File): boolean {
  return (
    hasApiName(file) ||
    file.model.directives.mirrorsC ||
    saysGenerated(headerOf(file.source.text)) ||
    isMostlyForeign(file.model.declarations)
  );
}

export function hasForeignConvention(declared: Declared): boolean {
  return directivesOf(declared).some((directive) => FOREIGN_CONVENTION.test(directive));
}

/** An include file has no name but its file's. */
function hasApiName({ model: { headings }, baseName }: File): boolean {
  const parts =
    headings.length > 0
      ? headings.flatMap((heading) => partsOf(heading.name).map(({ name }) => name.key))
      : baseName.split(".");
  return parts.some((part) => /(?:api|_tlb)$/i.test(part));
}

function isMostlyForeign(declarations: readonly Declared[]): boolean {
  const signatures = declarations.filter((declared) =>
    declared.kind === Kind.Routine ? !hasBody(declared) : formOf(declared) === "procedural",
  );
  const foreign = signatures.filter(hasForeignConvention).length;
  return foreign >= FEWEST_FOREIGN && foreign * 2 >= signatures.length;
}
