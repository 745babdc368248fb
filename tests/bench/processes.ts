// The rows that start real programs.
import { resolve } from "node:path";
import { limitInputs } from "../support/limit-inputs.js";
import { typicalTypeScript, typicalUnit } from "./inputs.js";
import { COMMAND, MB, PLUGIN, PRETTIER, race, round, show, sizeOf } from "./measure.js";
import type { Contestant, Files } from "./measure.js";

export interface Peers {
  pasfmt?: string;
  ptop?: string;
}

const OURS = [...COMMAND, "--write", "."];
const THROUGH_PRETTIER = [...PRETTIER, "--plugin", PLUGIN, "--write", "."];
/** ptop takes one file a run, and never ends on some. */
const PTOP_EACH = `for f; do timeout 5 "$0" "$f" "$f.out" && mv "$f.out" "$f"; done`;

const oneFile = (name: string, content: string | Buffer): Files =>
  new Map([[name, Buffer.from(content)]]);

export function batch(files: Files, runs: number, { pasfmt, ptop }: Peers): void {
  const contestants: Contestant[] = [
    { name: "prettier-pascal", command: OURS, files },
    { name: "prettier", command: THROUGH_PRETTIER, files },
  ];
  if (pasfmt) {
    const env = { RAYON_NUM_THREADS: "1" };
    contestants.push({ name: "pasfmt, one thread", command: [resolve(pasfmt), "."], files, env });
  }
  if (ptop) {
    const command = ["find", ".", "-type", "f", "!", "-name", "*.out", "-exec", "sh", "-c"];
    command.push(PTOP_EACH, resolve(ptop), "{}", "+");
    contestants.push({ name: "ptop", command, files });
  }
  show(`All ${files.size} files, ${round(sizeOf(files) / MB)} MB`, race(contestants, runs));
}

export function cold(corpus: Files, runs: number): void {
  const [name, bytes] = typicalUnit(corpus);
  const files = oneFile("unit.pas", bytes);
  const script = oneFile("module.ts", typicalTypeScript());
  const contestants = [
    { name: "prettier, TypeScript", command: [...PRETTIER, "--write", "."], files: script },
    { name: "prettier, Pascal", command: THROUGH_PRETTIER, files },
    { name: "prettier-pascal", command: OURS, files },
  ];
  show(
    `One file, cold: ${name} (${bytes.length} bytes), and ${sizeOf(script)} bytes of TypeScript`,
    race(contestants, 5 * runs),
  );
}

export function moreFiles(corpus: Files, runs: number): void {
  const tenth = [...corpus].filter((_, index) => index % 10 === 0);
  const copies = (count: number): Contestant => ({
    name: `${count * tenth.length} files`,
    command: OURS,
    files: new Map(
      Array.from({ length: count }).flatMap((_, copy) =>
        tenth.map(([name, bytes]) => [`${copy}/${name}`, bytes] as const),
      ),
    ),
  });
  show("Ten times the files: every tenth, and ten copies", race([copies(1), copies(10)], runs));
}

export function largest(corpus: Files, runs: number): void {
  const [name, bytes] = [...corpus].reduce((a, b) => (b[1].length > a[1].length ? b : a));
  const files = oneFile(name, bytes);
  const contestants = [
    { name: "prettier-pascal", command: OURS, files },
    { name: "prettier", command: THROUGH_PRETTIER, files },
  ];
  show(`The largest file: ${name}, ${round(bytes.length / MB)} MB`, race(contestants, runs));
}

export function limits(_corpus: Files, runs: number): void {
  const contestants = Object.entries(limitInputs).map(([name, generate]) => ({
    name,
    command: THROUGH_PRETTIER,
    files: oneFile("limit.pas", generate()),
    env: { NODE_OPTIONS: "--max-old-space-size=1024" },
  }));
  show("The limits, through prettier in a 1 GB heap", race(contestants, runs));
}
