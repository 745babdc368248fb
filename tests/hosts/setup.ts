// Vitest's global setup: a new Windows 10 under wine, which lasts for one run, and Node for it.
import { condaWindowsNode } from "../../scripts/executable/offline-node.js";
import { startWindows } from "../../scripts/executable/wine.js";

// Vitest calls this for the root and for each project.
export default async function setup(project) {
  if (!project.isRootProject()) return undefined;
  await condaWindowsNode();
  const { variables, stop } = await startWindows();
  Object.assign(process.env, variables);
  return stop;
}
