import { describe, expect, test } from "vitest";
import { formatText } from "../support/format.js";
import { snapshots } from "../support/snapshots.js";

const withCrlf = (text) => text.replace(/\r?\n/g, "\r\n");
const essence = (text) => text.replace(/\s+/g, "").toLowerCase();

describe.each(snapshots)("$name", ({ name, input, outputPath }) => {
  const format = (text, options = {}) => formatText(text, { filepath: name, ...options });

  test("gives the expected output", async () => {
    await expect(await format(input, { endOfLine: "lf" })).toMatchFileSnapshot(outputPath);
  });

  test("is not changed by a second format", async () => {
    const output = await format(input);
    expect(await format(output)).toBe(output);
  });

  test("keeps CRLF", async () => {
    expect(await format(withCrlf(input))).toBe(withCrlf(await format(input)));
  });

  test("keeps a byte order mark", async () => {
    expect(await format(`\ufeff${input}`)).toBe(`\ufeff${await format(input)}`);
  });

  test("is safe and stable at width 40", async () => {
    const output = await format(input, { printWidth: 40 });
    expect(essence(output)).toBe(essence(input));
    expect(await format(output, { printWidth: 40 })).toBe(output);
  });
});
