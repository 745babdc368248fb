import { eastAsianWidth } from "get-east-asian-width";
import type { Token } from "../../grammar/tokens/token.js";

export interface PrintOptions {
  printWidth: number;
  tabWidth: number;
  useTabs: boolean;
}

/** Delphi refuses a line of more characters. */
export const LONGEST_LINE = 1023;
const WIDEST_MARGIN = 1000;

export function marginOf({ printWidth }: PrintOptions): number {
  return Math.min(printWidth, WIDEST_MARGIN);
}

export function indentation(level: number, { useTabs, tabWidth }: PrintOptions): string {
  return useTabs ? "\t".repeat(level) : " ".repeat(level * tabWidth);
}

export const NON_ASCII = /[^\0-\x7f]/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;

/** The columns that one line of text takes. */
export function widthOf(text: string): number {
  if (!NON_ASCII.test(text)) return text.length;
  let width = 0;
  for (const character of text) {
    if (!ZERO_WIDTH.test(character)) width += eastAsianWidth(character.codePointAt(0)!);
  }
  return width;
}

/** The columns that the start of a line takes, with its tabs. */
export function columns(text: string, { tabWidth }: Pick<PrintOptions, "tabWidth">): number {
  if (!text.includes("\t")) return widthOf(text);
  const stop = Math.max(1, tabWidth);
  const [first, ...rest] = text.split("\t");
  return rest.reduce(
    (column, part) => column + stop - (column % stop) + widthOf(part),
    widthOf(first),
  );
}

/** What stands before the token on its line. */
export function lineBefore(text: string, { startOffset }: Token): string {
  return text.slice(text.lastIndexOf("\n", startOffset) + 1, startOffset);
}

/** How many columns stand before the token on its line. */
export function columnOf(
  text: string,
  token: Token,
  options: Pick<PrintOptions, "tabWidth">,
): number {
  return columns(lineBefore(text, token), options);
}
