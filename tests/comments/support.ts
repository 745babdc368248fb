import { expect } from "vitest";
import { formatText } from "../support/format.js";

/** For `test.each`, with rows of a title, an input and its output. Without one, the input is the output. */
export const formatsAsShown =
  (options = {}) =>
  async ([, input, output = input]) => {
    expect(await formatText(input, options)).toBe(`${output}\n`);
    expect(await formatText(output, options), "a second run").toBe(`${output}\n`);
  };
