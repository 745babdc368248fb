import glob from "fast-glob";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { formatText } from "../support/format.js";

const pages = glob
  .sync(["*.md", "docs/*.md"])
  .map((path) => ({ path, text: readFileSync(path, "utf8") }));

/** A sample after `<!-- before -->` is the input of the next one. Every other is its own input. */
const samples = pages.flatMap(({ path, text }) => {
  const fences = [...text.matchAll(/(<!-- before -->\s+)?^```pascal\n([^]*?)^```/gm)];
  return fences.map(([, isBefore, input], index) => ({
    name: `${path}, sample ${index + 1}`,
    input,
    output: isBefore ? fences[index + 1][2] : input,
  }));
});

test.each(samples)("$name is what the formatter prints", async ({ input, output }) => {
  expect(await formatText(input)).toBe(output);
});

test.each(pages)("the links in $path lead to files", ({ path, text }) => {
  const targets = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
    join(dirname(path), target),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
