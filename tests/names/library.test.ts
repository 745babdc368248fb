import { expect, test } from "vitest";
import { tableOfUnit } from "../../src/names/library/declarations.js";
import { entryAt } from "../../src/names/library/entries.js";
import { UNITS } from "../../src/names/library/table.js";
import { partsOf } from "../../src/names/symbols/paths.js";

/** The declaration that the table gives for each entry, and those of its members. */
function declarationsOf(text, table) {
  return [...text.matchAll(/\n(?! )/g)].flatMap(({ index }) => {
    const { name, typeParameters, members } = entryAt(text, index);
    const declared = table
      .find(name.toLowerCase())
      .find(
        (each) => each.name.image === name && each.typeParameters.length === typeParameters.length,
      );
    return [declared, ...declarationsOf(members, declared.inner)];
  });
}

function isDeclared({ key }, scope) {
  return (
    scope !== undefined && (scope.table.find(key).length > 0 || isDeclared({ key }, scope.outer))
  );
}

test.each(Object.keys(UNITS))("each type that the table names in %s is in the table", (unit) => {
  const declarations = declarationsOf(UNITS[unit], tableOfUnit(unit));
  const missing = declarations
    .flatMap(({ type, inner }) => type ?? [...(inner?.structure?.ancestors.values() ?? [])])
    .flatMap(({ node, scope }) => partsOf(node).filter(({ name }) => !isDeclared(name, scope)))
    .map(({ name }) => name.image);
  expect(declarations).toHaveLength(UNITS[unit].split("\n").length - 1);
  expect(missing).toEqual([]);
});
