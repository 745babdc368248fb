// Bundles the package into dist/. Chevrotain goes inside: importing it whole takes longer than
// formatting a unit.
import { build } from "esbuild";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import ts from "typescript";

const { dependencies, peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"));

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: { index: "src/index.ts" },
  outdir: "dist",
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: Object.keys({ ...dependencies, ...peerDependencies }),
});

const declarations = ts.transpileDeclaration(readFileSync("src/index.ts", "utf8"), {
  reportDiagnostics: true,
});
if (declarations.diagnostics.length > 0) throw new Error(declarations.diagnostics[0].messageText);
writeFileSync("dist/index.d.ts", declarations.outputText);
