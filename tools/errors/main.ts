// npm run errors -- [--files N] [--seed N] [--only PATTERN] [--list] DIR...
// Puts one mistake into each of many real files, and counts how often the message finds it.
import glob from "fast-glob";
import { readFileSync, statSync } from "node:fs";
import { parseArgs } from "node:util";
import { parseSource } from "../../grammar/source.js";
import { SourceError } from "../../grammar/tokens/errors.js";
import type { Token } from "../../grammar/tokens/token.js";
import { diagnose } from "../../src/diagnosis/diagnose.js";
import { Places, type Message } from "../../src/diagnosis/places.js";
import { withLineFeeds } from "../../src/text/line-ends.js";
import { LineIndex } from "../../src/text/line-index.js";
import { Random } from "../differential/random.js";
import { MISTAKES, type Edit, type Mistake } from "./mistakes.js";

/** Larger files would take most of the time, and are one in fifty. */
const LARGEST_FILE = 200_000;
const CLAIMS_LOST_PARTNER = /^The '.*' on line \d+ has no /;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    files: { type: "string", default: "500" },
    seed: { type: "string", default: "1" },
    only: { type: "string", default: "" },
    list: { type: "boolean", default: false },
  },
});
const random = new Random(Number(values.seed));
const paths = positionals.flatMap((cwd) =>
  glob.sync("**/*.{pas,pp,dpr,lpr}", { cwd, absolute: true, followSymbolicLinks: false }).sort(),
);

/** The refusal, or else the warning for a branch that is kept as written. */
function errorIn(text: string): SourceError | undefined {
  try {
    return parseSource(text, false).unparsed[0]?.error;
  } catch (error) {
    if (error instanceof SourceError) return error;
    throw error;
  }
}

function soundTokensOf(text: string): Token[] | undefined {
  try {
    const { views, unparsed } = parseSource(text, false);
    return unparsed.length === 0 ? views[0].tokens : undefined;
  } catch {
    return undefined;
  }
}

/** Whether the message is at, or names, the edit's line or the first line of its block. */
function findsEdit({ message, line }: Message, edit: Edit, text: string): boolean {
  const lines = new LineIndex(text);
  const wanted = [edit.start, edit.blockStart ?? edit.start].map((offset) => lines.lineAt(offset));
  const named = [...message.matchAll(/line (\d+)/g)].map(([, number]) => Number(number));
  return [line, ...named].some((each) => wanted.includes(each));
}

const rows = MISTAKES.filter(({ name }) => new RegExp(values.only).test(name)).map((mistake) => ({
  mistake,
  counts: { files: 0, found: 0, "found by the parser alone": 0, "says a partner is lost": 0 },
}));

function examine(
  mistake: Mistake,
  counts: Record<string, number>,
  path: string,
  text: string,
  edit: Edit,
) {
  const broken = text.slice(0, edit.start) + edit.text + text.slice(edit.end);
  const error = errorIn(broken);
  // Some edits leave a program.
  if (!error) return;
  const places = new Places(broken, 0);
  const diagnosis = places.locate(diagnose(error, places));
  const isFound = findsEdit(diagnosis, edit, text);
  const claims = CLAIMS_LOST_PARTNER.test(diagnosis.message);
  counts.files++;
  counts.found += Number(isFound);
  counts["found by the parser alone"] += Number(findsEdit(places.locate(error), edit, text));
  counts["says a partner is lost"] += Number(claims);
  if (values.list && (mistake.losesPartner ? !isFound : claims)) {
    const place = `${path}:${places.lineAt(edit.start)}`;
    console.log(`${mistake.name}: ${place}: at ${diagnosis.line}: ${diagnosis.message}`);
  }
}

const unfinished = () => rows.filter(({ counts }) => counts.files < Number(values.files));
while (paths.length > 0 && unfinished().length > 0) {
  const [path] = paths.splice(random.below(paths.length), 1);
  if (statSync(path).size > LARGEST_FILE) continue;
  const text = withLineFeeds(new TextDecoder().decode(readFileSync(path)));
  const tokens = soundTokensOf(text);
  if (!tokens) continue;
  for (const { mistake, counts } of unfinished()) {
    const edits = mistake.editsIn(tokens, text);
    if (edits.length > 0) examine(mistake, counts, path, text, random.pick(edits));
  }
}
console.table(Object.fromEntries(rows.map(({ mistake, counts }) => [mistake.name, counts])));
