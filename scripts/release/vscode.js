// Packs the VS Code extension, with the language server inside. Its tools have a lock file of their
// own, so that nobody else has to download them.
import { build } from "esbuild";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { noticesOf } from "../notices.js";
import { npm, readJson } from "../script.js";
import { bundleStandalone } from "../standalone.js";
import { VERSION } from "./files.js";

const SOURCE = "editors/vscode";
const STAGE = "build/vscode";

export async function packExtension(output) {
  await npm(["install", "--no-save", "--ignore-scripts", "--no-audit", "--no-fund"], {
    cwd: SOURCE,
  });
  await npm(["exec", "--no", "--", "tsc", "--noEmit", "--project", SOURCE]);

  rmSync(STAGE, { recursive: true, force: true });
  mkdirSync(STAGE, { recursive: true });
  for (const [name, text] of Object.entries(await builtFiles()))
    writeFileSync(`${STAGE}/${name}`, text);
  cpSync(`${SOURCE}/README.md`, `${STAGE}/README.md`);
  cpSync("LICENSE", `${STAGE}/LICENSE`);

  const { createVSIX } = createRequire(resolve(SOURCE, "package.json"))("@vscode/vsce");
  await createVSIX({
    cwd: resolve(STAGE),
    packagePath: resolve(output),
    dependencies: false,
    allowMissingRepository: true,
  });
}

async function builtFiles() {
  const server = await bundleStandalone();
  const client = await build({
    entryPoints: [`${SOURCE}/src/extension.ts`],
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    external: ["vscode"],
    metafile: true,
    write: false,
  });
  const manifest = {
    ...readJson(`${SOURCE}/package.json`),
    version: VERSION,
    devDependencies: undefined,
  };
  return {
    "package.json": JSON.stringify(manifest, undefined, 2),
    "extension.cjs": client.outputFiles[0].text,
    "extension-notices.txt": noticesOf([client]),
    "server.cjs": server.script,
    "server-notices.txt": server.notices,
    ".vscodeignore": "",
  };
}
