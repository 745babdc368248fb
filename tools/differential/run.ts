// Runs many generated programs with one link.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { complaintOf } from "../compiler/compile.js";
import { PROBE_UNIT } from "./program.js";

export type Result = { printed: string } | { complaint: string };

const MARKER = /\n<<(\w+)>>/;

/** Takes each unit's source by its name, in lower case. */
export function runAll(sources: Map<string, string>, folder: string): Map<string, Result> {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  writeFileSync(join(folder, "probe.pas"), PROBE_UNIT);
  for (const [name, source] of sources) writeFileSync(join(folder, `${name}.pas`), source);

  const results = new Map<string, Result>();
  const names = new Set(sources.keys());
  for (let complaint; (complaint = build([...names], folder));) {
    const name = /^\w+/.exec(complaint)?.[0] ?? "";
    if (!names.delete(name)) throw new Error(`Free Pascal failed: ${complaint}`);
    results.set(name, { complaint });
  }
  const options = { encoding: "latin1", timeout: 60_000, maxBuffer: 1 << 28 } as const;
  const [, ...parts] = execFileSync(join(folder, "all"), options).split(MARKER);
  for (let at = 0; at < parts.length; at += 2) results.set(parts[at], { printed: parts[at + 1] });
  return results;
}

/** Returns the compiler's first complaint, if any. */
function build(names: string[], folder: string): string | undefined {
  const calls = names.map((name) => `Write(#10'<<${name}>>'); ${name}.Run;\n`);
  const uses = ["Probe", ...names].join(",\n");
  writeFileSync(join(folder, "all.pas"), `uses ${uses};\nbegin\n${calls.join("")}end.\n`);
  try {
    execFileSync("fpc", ["-l-", "-v0", "-ve", "all.pas"], { cwd: folder, encoding: "utf8" });
    return undefined;
  } catch (error) {
    return complaintOf(error);
  }
}
