import glob from "fast-glob";
import micromatch from "micromatch";
import { expect, test } from "vitest";
import { AREAS } from "../../tools/mutation/areas.js";
import { faultsIn, withFault } from "../../tools/mutation/faults.js";
import { readReaches } from "../../tools/mutation/reach.js";

test.each(Object.entries(AREAS))("the area %s names no file that has moved", (_, area) => {
  const patterns = [...area.sources, ...area.tests].flatMap((pattern) =>
    micromatch.braces(pattern, { expand: true }),
  );
  expect(patterns.filter((pattern) => glob.sync(pattern).length === 0)).toEqual([]);
});

test.each([
  ["const a = b <= c;", ["const a = b < c;", "const a = b > c;"]],
  ["const a = b && c;", ["const a = b;", "const a = c;"]],
  ["if (a) b();", ["if (!(a)) b();", "if (a) {}"]],
  ['const a = { "b": 1 };', ['const a = { "b": 2 };']],
  ["function a(): string { return b; }", ['function a(): string { return ""; }']],
  ['import a from "a"; type B = "b" | 1;', []],
])("the faults of %s", (line, expected) => {
  const faults = faultsIn("a.ts", `${line}\n`);
  expect(faults.map((fault) => withFault(line, fault))).toEqual(expected);
});

test("a fault is tried against the tests that reach it, or the whole file if its set-up does", () => {
  const log = ["file a", "fault 0", "test 1", "fault 0", "fault 1", "file b", "test 2", "fault 1"];
  expect(readReaches(log.join("\n"), 3)).toEqual([{ a: "all" }, { a: ["1"], b: ["2"] }, {}]);
});
