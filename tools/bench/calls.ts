// The rows that call the formatter in this process.
import { pathToFileURL } from "node:url";
import { format as prettierFormat } from "prettier";
import { scan } from "../../grammar/scan/scanner.js";
import { parseSource } from "../../grammar/source.js";
import { check } from "../../src/format/check/check.js";
import { DEFAULT_STYLE, formatCode } from "../../src/format/format-code.js";
import { layOut } from "../../src/format/layout/files.js";
import { respellNames } from "../../src/names/respell.js";
import { print } from "../../src/format/print.js";
import { manyBranches } from "../../tests/support/many-branches.js";
import { programOfConditionals, textOf, typicalUnit, unitOfRoutines } from "./inputs.js";
import {
  MB,
  median,
  PLUGIN,
  round,
  show,
  timeCalls,
  type Files,
  type Headlines,
} from "./measure.js";

/** In a smaller file, one run of the garbage collector outweighs what the code itself costs. */
const LARGE_FILE = 100_000;
const SLOWEST_LISTED = 10;

const formatting = (text: string) => () => formatCode(text, false, DEFAULT_STYLE);

export async function warm(corpus: Files, runs: number): Promise<void> {
  const [name, bytes] = typicalUnit(corpus);
  const text = textOf(bytes);
  const options = { parser: "pascal", plugins: [await import(pathToFileURL(PLUGIN).href)] };
  const calls = [formatting(text), () => prettierFormat(text, options)];
  const [alone, through] = await timeCalls(calls, 20 * runs, 100);
  const row = (ms: number) => ({ ms: round(ms), "MB/s": round(bytes.length / MB / (ms / 1000)) });
  show(`One call, warm: ${name}`, { formatCode: row(alone), "prettier.format": row(through) });
}

/** The steps of `formatCode`, each with its milliseconds. */
function timeStages(text: string): Record<string, number> {
  const spent: Record<string, number> = {};
  const timed = <Result>(stage: string, run: () => Result): Result => {
    const start = performance.now();
    const result = run();
    spent[stage] = performance.now() - start;
    return result;
  };
  const source = timed("parse", () => parseSource(text, false));
  const marks = timed("layout", () => layOut(source));
  const names = timed("names", () => respellNames(source));
  const output = timed("print", () => print(source, marks, names, DEFAULT_STYLE));
  timed("check", () => check(source, output, names));
  // Parsing includes one scan, which is timed by doing it again.
  timed("scan", () => scan(text, source.dialect));
  const { scan: scanning, parse, ...rest } = spent;
  return { scan: scanning, "views and trees": parse - scanning, ...rest };
}

function isAccepted(text: string): boolean {
  try {
    formatting(text)();
    return true;
  } catch {
    return false;
  }
}

export function stages(corpus: Files, runs: number): void {
  const texts = [...corpus.values()].map(textOf).filter(isAccepted);
  const size = texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0) / MB;
  const passes = Array.from({ length: runs }, () => texts.map(timeStages));
  const seconds = Object.keys(passes[0][0]).map((stage): [string, number] => [
    stage,
    median(passes.map((pass) => pass.reduce((sum, file) => sum + file[stage], 0))) / 1000,
  ]);
  const total = seconds.reduce((sum, [, part]) => sum + part, 0);
  const rows = [...seconds, ["all", total] as const].map(([stage, part]) => [
    stage,
    { seconds: round(part), "%": Math.round((100 * part) / total), "MB/s": round(size / part) },
  ]);
  show(`Each stage, warm, on one thread: ${round(size)} MB`, Object.fromEntries(rows));
}

/** Refused files count too: a search that fails can be the slowest of all. */
export async function slowest(corpus: Files, runs: number): Promise<Headlines> {
  const large = [...corpus].filter(([, bytes]) => bytes.length > LARGE_FILE);
  if (large.length === 0) return {};
  const calls = large.map(([, bytes]) => textOf(bytes)).map((text) => () => isAccepted(text));
  const times = await timeCalls(calls, runs, 1);
  const files = large
    .map(([name, { length }], at) => ({ name, length, ms: times[at], cost: times[at] / length }))
    .sort((a, b) => b.cost - a.cost);
  const usual = median(files.map(({ cost }) => cost));
  const rows = files
    .slice(0, SLOWEST_LISTED)
    .map(({ name, length, ms, cost }) => [
      name,
      { kB: Math.round(length / 1000), ms: round(ms), "over the median": round(cost / usual) },
    ]);
  show(
    `The slowest for their size of ${files.length} files over ${LARGE_FILE / 1000} kB, warm. ` +
      `The median is ${round(1000 / MB / usual)} MB/s`,
    Object.fromEntries(rows),
  );
  return { "The slowest file: time for a byte, over the median": files[0].cost / usual };
}

export async function longerFiles(_corpus: Files, runs: number): Promise<Headlines> {
  const shapes = [
    ["500 routines", unitOfRoutines, 500],
    ["600 conditionals", programOfConditionals, 200],
  ] as const;
  const rows: Record<string, object> = {};
  const headlines: Headlines = {};
  for (const [name, generate, count] of shapes) {
    const calls = [formatting(generate(count)), formatting(generate(10 * count))];
    const [once, tenfold] = await timeCalls(calls, 3 * runs, 2);
    rows[name] = { ms: round(once), "tenfold ms": round(tenfold), ratio: round(tenfold / once) };
    headlines[`Ten times ${name}: times as long`] = tenfold / once;
  }
  show("Ten times the file, warm", rows);
  return headlines;
}

/** Files in which each branch needs a search of its own. */
export async function branches(_corpus: Files, runs: number): Promise<Headlines> {
  const rows: Record<string, object> = {};
  let worst = 0;
  for (const [name, { text }] of Object.entries(manyBranches)) {
    const [once, tenfold] = await timeCalls(
      [formatting(text(1000)), formatting(text(10_000))],
      runs,
      0,
    );
    rows[name] = { ms: round(once), "tenfold ms": round(tenfold), ratio: round(tenfold / once) };
    worst = Math.max(worst, tenfold / once);
  }
  show("A thousand branches that exclude each other or do not parse, and ten times as many", rows);
  return { "Ten times 1,000 such branches: times as long, at most": worst };
}
