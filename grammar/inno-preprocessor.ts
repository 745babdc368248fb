// The text in an Inno Setup script's code that is not Pascal. Each function gives where such text
// ends, or `start` if none starts there.
import { endOfMatch } from "./characters.js";
import { endOfString } from "./lexemes.js";

/** A line that ends in a blank and `\` goes on. `#13` is a character. */
const DIRECTIVE = /#[ \t]*[a-z_:+\-=!?;](?:[^\n]*[ \t]\\\n(?=[^]))*[^\n]*/iy;
const OPERAND = /[\w$]*(?:\{#[^}\n]*\}\w*)+/y;
const STRING_WITH_OPERAND = /'(?:[^'\n{]|\{(?!#))*(?:\{#[^}\n]*\}(?:[^'\n{]|\{(?!#))*)+'/y;

export function endOfDirectiveLine(text: string, start: number): number {
  return endOfMatch(DIRECTIVE, text, start);
}

export function directiveLineName(line: string): string {
  return /^#[ \t]*(\w*)/.exec(line)![1].toLowerCase();
}

/** `{#Name}`, with the letters and digits that touch it. */
export function endOfOperand(text: string, start: number): number {
  return endOfMatch(OPERAND, text, start);
}

/** An operand in a string may have quotes of its own: `'{#SetupSetting('AppId')}'`. */
export function endOfStringWithOperand(text: string, start: number): number {
  const end = endOfMatch(STRING_WITH_OPERAND, text, start);
  return end > start ? Math.max(end, endOfString(text, end)) : start;
}
