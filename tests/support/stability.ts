// What the property tests ask of every input.
import fc from "fast-check";
import { expect } from "vitest";
import { DEFAULT_STYLE } from "../../src/format/format-code.js";
import { format } from "../../src/format/format.js";

export const essence = (text) => text.replace(/\s+/g, "").toLowerCase();

export const anyStyle = (widest) =>
  fc.record({
    printWidth: fc.integer({ min: 1, max: widest }),
    tabWidth: fc.constantFrom(2, 2, 3, 4, 8),
    useTabs: fc.constantFrom(false, false, true),
  });

export function run(text, style = {}, language = "pascal") {
  return format(text, language, { ...DEFAULT_STYLE, ...style }).text;
}

/** Returns the output. */
export function expectSafeAndStable(input, style, language = "pascal") {
  const output = run(input, style, language);
  expect(essence(output)).toBe(essence(input));
  expect(run(output, style, language), `The input was:\n${input}`).toBe(output);
  return output;
}
