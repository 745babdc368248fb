// Builds executables. Each is a copy of Node with the command inside: a "single executable
// application", in Node's manual.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { joinNotices, notice } from "../notices.js";
import { run } from "../script.js";
import { bundleStandalone } from "../standalone.js";
import { codeCacheFor } from "./code-cache.js";
import { inject } from "./inject.js";
import { officialNode } from "./official-node.js";
import { condaLinuxNode, condaWindowsNode, runningNode } from "./offline-node.js";
import { folderOf, LICENCES, SYSTEMS, THIS_SYSTEM } from "./systems.js";

/** Writes each to its system's folder in build/, and gives the licences of all of them as one text. */
export async function buildExecutables(systems, { offline }) {
  if (!THIS_SYSTEM)
    throw new Error("Executables are built on Linux or Windows for x64, or on macOS for arm64.");
  if (systems.includes(SYSTEMS.macos) && THIS_SYSTEM !== SYSTEMS.macos)
    throw new Error("The executable for macOS can be built only on macOS.");
  const nodes = await (offline ? offlineNodes(systems) : officialNodes(systems));
  const bundle = await bundleStandalone();
  const results = await Promise.allSettled(
    systems.map((system) => buildExecutable(system, nodes.get(system), bundle)),
  );
  const failure = results.find(({ status }) => status === "rejected");
  if (failure) throw failure.reason;
  return licencesOf([...nodes.values()], bundle);
}

function licencesOf(nodes, { notices }) {
  const ofNodes = nodes.map(({ version, licence }) => [
    version,
    notice(`Node.js ${version}`, [licence]),
  ]);
  return joinNotices([
    notice("prettier-pascal", ["LICENSE"]),
    ...new Map(ofNodes).values(),
    notices,
  ]);
}

/**
 * Gives each system's Node. Only the version that will run a blob can make it, so each comes with a
 * `blobMaker`: a program of that version that runs here.
 */
async function officialNodes(systems) {
  const local = await officialNode(THIS_SYSTEM);
  const nodes = new Map();
  for (const system of systems) {
    const node = system === THIS_SYSTEM ? local : await officialNode(system);
    nodes.set(system, { ...node, blobMaker: local.program });
  }
  return nodes;
}

async function offlineNodes(systems) {
  if (THIS_SYSTEM !== SYSTEMS.linux) throw new Error("--offline works only on Linux.");
  const nodes = new Map();
  if (systems.includes(SYSTEMS.linux)) {
    const node = await runningNode();
    nodes.set(SYSTEMS.linux, { ...node, blobMaker: node.program });
  }
  if (systems.includes(SYSTEMS.windows))
    nodes.set(SYSTEMS.windows, {
      ...(await condaWindowsNode()),
      blobMaker: await condaLinuxNode(),
    });
  return nodes;
}

async function buildExecutable(system, node, bundle) {
  const folder = folderOf(system);
  rmSync(folder, { recursive: true, force: true });
  // Outside the checkout, whose ignore files would keep the command from warming up on the samples.
  const work = mkdtempSync(join(tmpdir(), "prettier-pascal-build-"));
  try {
    writeFileSync(join(work, "command.js"), bundle.command);
    writeFileSync(join(work, "code-cache"), await codeCacheFor(system, node, work));
    await inject(system, node, await writeBlob(node, work), join(work, system.program));
    mkdirSync(folder, { recursive: true });
    copyFileSync(join(work, system.program), join(folder, system.program));
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
  writeFileSync(join(folder, LICENCES), licencesOf([node], bundle));
}

async function writeBlob(node, work) {
  copyFileSync(join(import.meta.dirname, "launcher.cjs"), join(work, "launcher.cjs"));
  const settings = {
    main: "launcher.cjs",
    assets: { command: "command.js", "code-cache": "code-cache" },
    output: "blob",
    disableExperimentalSEAWarning: true,
  };
  writeFileSync(join(work, "sea.json"), JSON.stringify(settings));
  await run(node.blobMaker, ["--experimental-sea-config", "sea.json"], { cwd: work });
  return join(work, "blob");
}
