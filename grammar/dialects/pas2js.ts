// pas2js compiles Pascal to JavaScript, and its `asm` blocks hold JavaScript. Taken for assembler, they
// mostly end in the right place too. This one does not, since `{ Text = '}` looks like a comment:
//   asm if (Done) { Text = '} end'; } end;
import { endOfMatch } from "../tokens/characters.js";

/** It has no types for files. */
export const namesInPas2js: readonly string[] = ["file"];

const SIGNS = /\{\$modeswitch\s+externalclass|\bJSValue\b|\basm\b[^]{0,400}?(?:\)\s*\{|=>)/i;
/** As `ReadNonPascalTillEndToken` in the compiler's scanner reads it: a string has no escapes. */
const JAVASCRIPT_LINE = /(?:'[^'\n]*'|"[^"\n]*"|\/\/.*|(?!end\b)@?\w+|[^\w\n])+/iy;

export function showsSignsOfPas2js(text: string): boolean {
  return SIGNS.test(text);
}

/** JavaScript runs to the line's end or the word `end`, and may be empty. */
export function endOfJavaScript(text: string, start: number): number {
  return start + text.slice(start, endOfMatch(JAVASCRIPT_LINE, text, start)).trimEnd().length;
}
