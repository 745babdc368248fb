// An ESLint rule: imports between the parts of the source go in one direction.
import micromatch from "micromatch";
import { dirname, relative, resolve, sep } from "node:path";

const ROOT = resolve(import.meta.dirname, "..");
const IMPORTS = [
  "ImportDeclaration",
  "ImportExpression",
  "ExportAllDeclaration",
  "ExportNamedDeclaration",
  "TSImportType",
].join();

/** `layers` lists the parts, each as a glob, from the lowest layer up. */
export function importOrder(layers) {
  const parts = layers.flatMap((globs, layer) =>
    globs.map((glob) => ({ glob, layer, holds: micromatch.matcher(glob) })),
  );
  const nameOf = (path) => relative(ROOT, path).replaceAll(sep, "/").replace(/\.js$/, ".ts");
  const partOf = (name) => parts.find(({ holds }) => holds(name));

  function create({ filename, report }) {
    const own = partOf(nameOf(filename));
    if (!own) {
      const message = "This file is in no part. Give its folder a place in eslint.config.js.";
      return { Program: (node) => report({ node, message }) };
    }
    return {
      [IMPORTS]({ source }) {
        if (!source?.value?.startsWith(".")) return;
        const name = nameOf(resolve(dirname(filename), source.value));
        const other = partOf(name);
        if (other === own || other?.layer < own.layer) return;
        const message = `${own.glob} may not import ${name}. The order is in eslint.config.js.`;
        report({ node: source, message });
      },
    };
  }
  return { meta: { type: "problem", schema: [] }, create };
}
