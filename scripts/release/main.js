// npm run release [-- --offline --only PARTS --tag TAG]
// Empties release/, and fills it with the files that people download.
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildExecutables } from "../executable/executables.js";
import { folderOf, LICENCES, SYSTEMS, USUAL_SYSTEMS } from "../executable/systems.js";
import { chosen, npm, runScript, say } from "../script.js";
import { pack } from "./archives.js";
import { CHECKSUMS, checkTag, FILES, writeChecksums } from "./files.js";
import { packLazarusPackage } from "./lazarus.js";
import { packExtension } from "./vscode.js";

const OTHER_PARTS = {
  vscode: packExtension,
  lazarus: packLazarusPackage,
  npm: packForNpm,
  playground: packPlayground,
};

async function packForNpm() {
  await npm(["run", "build"]);
  await npm(["pack", "--ignore-scripts", "--pack-destination", "release"]);
}

async function packPlayground(output) {
  await npm(["run", "playground:build"]);
  copyFileSync("playground/dist/index.html", output);
}

function packExecutable(system, output) {
  pack(output, folderOf(system), [system.program, LICENCES]);
}

await runScript(async () => {
  const { values } = parseArgs({
    options: { offline: { type: "boolean" }, only: { type: "string" }, tag: { type: "string" } },
  });
  if (values.tag !== undefined) checkTag(values.tag);
  const usualParts = [...USUAL_SYSTEMS, ...Object.keys(OTHER_PARTS)];
  const parts = chosen(values.only, Object.keys(FILES)) ?? usualParts;
  const systems = parts.flatMap((part) => SYSTEMS[part] ?? []);
  if (systems.length > 0) await buildExecutables(systems, values);

  rmSync("release", { recursive: true, force: true });
  mkdirSync("release");
  for (const part of parts) {
    const output = join("release", FILES[part]);
    if (part in SYSTEMS) packExecutable(SYSTEMS[part], output);
    else await OTHER_PARTS[part](output);
    say(output);
  }
  writeChecksums("release");
  say(join("release", CHECKSUMS));
});
