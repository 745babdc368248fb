// What can be tested without the IDE's windows.
import glob from "fast-glob";
import fc from "fast-check";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { EXTENSIONS } from "../../../src/format/format.js";
import { withLineFeeds } from "../../../src/text/line-ends.js";
import { ROOT, run, writeFiles } from "../support/commands.js";
import { LazarusHome } from "../support/lazarus-home.js";

const home = new LazarusHome();
afterAll(() => home.remove());

async function compile(program: string) {
  home.copy(`editors/tests/packages/${program}.pas`, `${program}.pas`);
  await run("fpc", ["-Fupackage", "-FU.", "-Cro", `${program}.pas`], home.options);
}

test("the package compiles, without a warning", { timeout: 900_000 }, async () => {
  const log = await home.lazbuild(home.packageFile);
  expect(log).toMatch(/Compiling .*prettierpascalcommands\.pas/);
  expect(log).not.toMatch(/prettierpascal\w*\.pas\(.*Warning/);
});

test("it formats on save the files that the command takes", () => {
  const source = readFileSync(join(ROOT, "editors/lazarus/prettierpascalcommands.pas"), "utf8");
  const listed = /FilenameExtIn\(Path,\s*\[(.*?)\]/s.exec(source)![1].match(/\w+/g)!;
  expect(listed.map((it) => `.${it}`)).toEqual(Object.values(EXTENSIONS).flat());
});

describe("edits", () => {
  beforeAll(() => compile("printedits"));

  /** Each is `[start, stop, text]`, with offsets in bytes. */
  function editsOf(before: string, after: string) {
    writeFiles(home.path, { before, after });
    const printed = execFileSync("./printedits", ["before", "after"], { cwd: home.path });
    const lineStarts = [0];
    Buffer.from(before).forEach((byte, at) => byte === 10 && lineStarts.push(at + 1));
    const offset = (line: string, column: string) => lineStarts[+line - 1] + +column - 1;
    return [...String(printed).matchAll(/(\d+) (\d+) (\d+) (\d+) (\w*)/g)].map(
      ([, startLine, startColumn, stopLine, stopColumn, text]) =>
        [
          offset(startLine, startColumn),
          offset(stopLine, stopColumn),
          Buffer.from(text, "hex").toString(),
        ] as const,
    );
  }

  /** Decodes piece by piece, so that an edit inside a character would show. */
  function applied(before: string, after: string) {
    const bytes = Buffer.from(before);
    let [text, at] = ["", 0];
    for (const [start, stop, inserted] of editsOf(before, after)) {
      text += bytes.toString("utf8", at, start) + inserted;
      at = stop;
    }
    return text + bytes.toString("utf8", at);
  }

  test("touch only what differs, and leave a line's own break alone", () => {
    expect(editsOf("If A\nthen B ;", "if A\n\n  then B;")).toEqual([
      [0, 1, "i"],
      [4, 4, "\n"],
      [5, 5, "  "],
      [11, 12, ""],
    ]);
  });

  test("turn each snapshot's input into its output", () => {
    const inputs = glob.sync("snapshots/**/*.in.*", { cwd: ROOT, absolute: true });
    const read = (path: string) => withLineFeeds(readFileSync(path, "utf8"));
    expect(inputs).not.toEqual([]);
    for (const input of inputs) {
      const output = read(input.replace(".in.", ".out."));
      expect(applied(read(input), output), input).toBe(output);
    }
  });

  test("turn any text into any other", () => {
    // Some of these share their first byte, and some their last.
    const text = fc.string({ unit: fc.constantFrom(..."aAb \t\näÄĤ😀😁"), maxLength: 8 });
    fc.assert(
      fc.property(text, text, (before, after) => applied(before, after) === after),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe("running a program", () => {
  beforeAll(() => compile("runscript"));

  test.each([
    ["that answers while it reads", "cat", 60, "TRUE 5000000 0"],
    ["that fills the pipe for errors", "cat >&2", 60, "TRUE 0 5000000"],
    ["that fails", "cat >/dev/null; echo no >&2; exit 2", 60, "FALSE 0 3"],
    ["that ends before it has read all", "echo half", 60, "FALSE 5 0"],
    ["that is killed halfway", "cat >/dev/null; echo half; kill -9 $$", 60, "FALSE 5 0"],
    ["that never reads", "exec sleep 600", 1, "timeout"],
    ["that never stops writing", "while echo more; do :; done", 1, "timeout"],
  ])("%s", async (_, script, seconds, expected) => {
    const args = [script, "5000000", `${seconds}`];
    expect(await run("./runscript", args, home.options)).toBe(expected);
  });
});
