// V8's code cache for the command. Only the very program that will read it can make it.
import { Buffer } from "node:buffer";
import { copyFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { run, warn } from "../script.js";
import { SYSTEMS, THIS_SYSTEM } from "./systems.js";
import { startWindows } from "./wine.js";

/** They reach most of the grammar, and are too few to start workers. */
const SAMPLES = "playground/samples";

/** `work` is a folder that holds `command.js`. The cache is empty if the system's Node cannot run here. */
export async function codeCacheFor(system, node, work) {
  if (system === THIS_SYSTEM) return warmUp([node.program], work);
  try {
    if (system !== SYSTEMS.windows) throw new Error("its Node does not run here.");
    return await warmUpUnderWine(node, work);
  } catch (error) {
    warn(
      `The executable for ${system.name} has no code cache, and starts slower: ${error.message}`,
    );
    return Buffer.alloc(0);
  }
}

async function warmUpUnderWine(node, work) {
  const { variables, stop } = await startWindows();
  // Node under wine fails with EBADF on a Unix pipe.
  return warmUp(["wine", node.program], work, variables, "ignore").finally(stop);
}

async function warmUp([program, ...start], work, variables = {}, stdio = "pipe") {
  copyFileSync(join(import.meta.dirname, "warm-up.cjs"), join(work, "warm-up.cjs"));
  const cwd = join(work, "samples");
  cpSync(SAMPLES, cwd, { recursive: true });
  writeFileSync(join(cwd, ".prettierrc"), '{ "printWidth": 60 }');
  const args = ["../warm-up.cjs", "../command.js", "../code-cache", "--write", "."];
  const env = { ...process.env, ...variables, NODE_OPTIONS: undefined };
  await run(program, [...start, ...args], { cwd, env, stdio });
  return readFileSync(join(work, "code-cache"));
}
