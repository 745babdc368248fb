import { format } from "prettier";
import plugin from "../../src/index.js";

/** Formats through Prettier's API, with the plugin's source. */
export function formatText(text, options = {}) {
  return format(text, { filepath: "sample.pas", plugins: [plugin], ...options });
}

/** The error with which the text is refused. */
export async function refusalOf(text, options = {}) {
  let output;
  try {
    output = await formatText(text, options);
  } catch (error) {
    return error;
  }
  throw new Error(`The text was not refused, but formatted as:\n${output}`);
}
