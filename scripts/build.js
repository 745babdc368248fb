// Bundles the package into dist/. Chevrotain goes inside: importing it whole takes longer than
// formatting a unit.
import { build } from "esbuild";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import ts from "typescript";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const { dependencies, peerDependencies } = readJson("package.json");

function bundle(options) {
  return build({
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: Object.keys({ ...dependencies, ...peerDependencies }),
    metafile: true,
    write: false,
    ...options,
  });
}

function declarations() {
  const { diagnostics, outputText } = ts.transpileDeclaration(
    readFileSync("src/index.ts", "utf8"),
    { reportDiagnostics: true },
  );
  if (diagnostics.length > 0) throw new Error(diagnostics[0].messageText);
  return outputText;
}

/** The licences of the packages that went into the bundles, which must travel with them. */
function notices(bundles) {
  const folders = bundles
    .flatMap(({ metafile }) => Object.keys(metafile.inputs))
    .flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
  const sections = [...new Set(folders)].sort().map((folder) => {
    const { name, version } = readJson(`${folder}/package.json`);
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, "utf8").trim()}\n`;
  });
  return sections.join(`\n${"-".repeat(80)}\n\n`);
}

// The plugin is one file of its own, which needs nothing of Node.
const bundles = await Promise.all([
  bundle({ entryPoints: ["src/index.ts"], outdir: "dist" }),
  bundle({
    entryPoints: ["src/command/main.ts", "src/command/worker.ts"],
    outdir: "dist/command",
    splitting: true,
    chunkNames: "shared-[hash]",
  }),
]);
const files = [
  ...bundles.flatMap(({ outputFiles }) => outputFiles),
  { path: "dist/index.d.ts", text: declarations() },
  { path: "dist/THIRD-PARTY-NOTICES.txt", text: notices(bundles) },
];

rmSync("dist", { recursive: true, force: true });
for (const { path, text } of files) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}
