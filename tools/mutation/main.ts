// npm run mutation -- [--seed N] [--count N] AREA...
// npm run mutation -- --again
// Puts N random faults into each area, one at a time, and lists those that its tests do not notice.
import glob from "fast-glob";
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { Random } from "../differential/random.js";
import { AREAS } from "./areas.js";
import { Copy } from "./copy.js";
import { type Fault, faultsIn, withFault } from "./faults.js";
import { type Reach, readReaches, withProbes } from "./reach.js";

type Trial = Fault & { area: string };

const SURVIVORS = "build/mutation-survivors.json";

const filesOf = (patterns: string[]): string[] => [
  ...new Set(patterns.flatMap((pattern) => glob.sync(pattern).sort())),
];

function trialsOf(area: string): Trial[] {
  return filesOf(AREAS[area].sources)
    .flatMap((path) => faultsIn(path, readFileSync(path, "utf8")))
    .map((fault) => ({ ...fault, area }));
}

/** Each line is as likely as any other, however many faults it has room for. */
function draw(area: string, count: number, random: Random): Trial[] {
  const byLine = new Map<string, Trial[]>();
  for (const trial of trialsOf(area)) {
    const place = `${trial.path}:${trial.line}`;
    byLine.set(place, [...(byLine.get(place) ?? []), trial]);
  }
  const lines = [...byLine.values()];
  return Array.from({ length: Math.min(count, lines.length) }, () =>
    random.pick(lines.splice(random.below(lines.length), 1)[0]),
  );
}

/** They are found by their text, since lines may have moved. */
function lastSurvivors(): Trial[] {
  const survivors: Trial[] = JSON.parse(readFileSync(SURVIVORS, "utf8"));
  return survivors.flatMap(({ area, path, line, before, after }) =>
    faultsIn(path, readFileSync(path, "utf8"))
      .filter((fault) => fault.before === before && fault.after === after)
      .sort((a, b) => Math.abs(a.line - line) - Math.abs(b.line - line))
      .slice(0, 1)
      .map((fault) => ({ ...fault, area })),
  );
}

/** Also proves that the tests pass without a fault. */
function findReaches(copy: Copy, trials: Trial[]): Reach[] {
  const sources = new Map(trials.map(({ path }) => [path, copy.read(path)]));
  for (const [path, text] of sources) copy.write(path, withProbes(path, text, trials, copy.log));
  const tests = filesOf(trials.flatMap(({ area }) => AREAS[area].tests));
  const failure = copy.failureOf(Object.fromEntries(tests.map((test) => [test, "all"])));
  if (failure) throw new Error(`The tests fail without any fault.\n${failure}`);
  for (const [path, text] of sources) copy.write(path, text);
  return readReaches(copy.read(copy.log), trials.length);
}

function verdictOn(copy: Copy, trial: Trial, reach: Reach): string {
  const tests = filesOf(AREAS[trial.area].tests).filter((test) => test in reach);
  if (tests.length === 0) return "survived: no test runs it";
  const text = copy.read(trial.path);
  copy.write(trial.path, withFault(text, trial));
  const failure = copy.failureOf(Object.fromEntries(tests.map((test) => [test, reach[test]])));
  copy.write(trial.path, text);
  if (!failure) return "survived";
  return `caught by ${/FAIL +(.{1,100})/.exec(failure)?.[1] ?? "a crash or an endless loop"}`;
}

function survivorsOf(trials: Trial[]): Trial[] {
  const copy = new Copy();
  try {
    const reaches = findReaches(copy, trials);
    return trials.filter((trial, number) => {
      const verdict = verdictOn(copy, trial, reaches[number]);
      console.log(`${number + 1}/${trials.length} ${trial.path}:${trial.line} ${verdict}`);
      return verdict.startsWith("survived");
    });
  } finally {
    copy.remove();
  }
}

const { values, positionals: areas } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "10" },
    again: { type: "boolean", default: false },
  },
});
if (!values.again && (areas.length === 0 || !areas.every((area) => Object.hasOwn(AREAS, area)))) {
  console.error(`Name one or more of these areas: ${Object.keys(AREAS).join(", ")}.`);
  process.exit(2);
}

// With a listener, Ctrl-C ends only the tests, and the copy is then removed.
process.on("SIGINT", () => {});
const random = new Random(Number(values.seed));
const trials = values.again
  ? lastSurvivors()
  : areas.flatMap((area) => draw(area, Number(values.count), random));
const survivors = trials.length > 0 ? survivorsOf(trials) : [];

writeFileSync(SURVIVORS, JSON.stringify(survivors, undefined, 2));
for (const { path, line, before, after } of survivors)
  console.log(`\n${path}:${line}\n- ${before}\n+ ${after}`);
console.log(`\nThe tests caught ${trials.length - survivors.length} of ${trials.length} faults.`);
