// Finds which tests run the code of each fault, so that only those need be tried against it.
// In one run without faults, the tests and the probed code append to one log:
//   file tests/a.test.ts
//   test 1f3_0
//   fault 7
import type { Fault } from "./faults.js";

/** For each test file, the ids of its tests that reach a fault. `all` if code outside a test does. */
export type Reach = Record<string, string[] | "all">;

/** The file's text with a probe at each fault that lies in it. A fault's number is its index. */
export function withProbes(path: string, text: string, faults: Fault[], log: string): string {
  const insertions = faults.flatMap((fault, number) => {
    if (fault.path !== path) return [];
    const { start, end, isStatement } = fault;
    const opener = isStatement ? `{ probe_(${number}); ` : `(probe_(${number}), `;
    // Where insertions meet, the longer span goes around the shorter.
    return [
      { at: start, order: -end, text: opener },
      { at: end, order: -text.length - start, text: isStatement ? "}" : ")" },
    ];
  });
  insertions.sort((a, b) => b.at - a.at || b.order - a.order);
  let probed = text;
  for (const { at, text } of insertions) probed = probed.slice(0, at) + text + probed.slice(at);
  // Some tests forbid the command to write.
  return `${probed}
function probe_(number) {
  const reached = (globalThis.reachedFaults ??= new Set());
  if (reached.has(number)) return;
  reached.add(number);
  try {
    process.getBuiltinModule("fs").appendFileSync(${JSON.stringify(log)}, "fault " + number + "\\n");
  } catch {}
}`;
}

export function readReaches(log: string, faultCount: number): Reach[] {
  const reaches: Reach[] = Array.from({ length: faultCount }, () => ({}));
  let file = "";
  let test: string | undefined;
  for (const [, kind, name] of log.matchAll(/^(\w+) (.*)$/gm)) {
    if (kind === "file") [file, test] = [name, undefined];
    else if (kind === "test") test = name;
    else {
      const reach = reaches[Number(name)];
      const known = reach[file] ?? [];
      reach[file] = test === undefined || known === "all" ? "all" : [...known, test];
    }
  }
  return reaches;
}
