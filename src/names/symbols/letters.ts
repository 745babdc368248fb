// The spelling of a name.
import type { Token } from "../../../grammar/tokens/token.js";

const ASCII_NAME = /^[&\w]+$/;

/** `&` lets a reserved word be a name, and is not part of it. */
export function withoutEscape(image: string): string {
  return image[0] === "&" ? image.slice(1) : image;
}

/**
 * A use with the letter case of its declaration, and its own `&`. Nothing if they differ outside ASCII:
 * in a file of unknown code page, two such characters may be different letters.
 */
export function recase(image: string, spelling: string): string | undefined {
  const recased = image[0] === "&" ? `&${spelling}` : spelling;
  if (ASCII_NAME.test(image) && ASCII_NAME.test(recased)) return recased;
  return lowerAscii(recased) === lowerAscii(image) ? recased : undefined;
}

/** Stands for the spelling of a name that has more than one. */
const SEVERAL = "";

/** How a set of declarations spells each key. */
export class Spellings {
  private readonly byKey = new Map<string, string>();

  add(key: string, spelling: string): void {
    const known = this.byKey.get(key);
    if (known !== spelling) this.byKey.set(key, known === undefined ? spelling : SEVERAL);
  }

  has(key: string): boolean {
    return this.byKey.has(key);
  }

  /** Whether any of them has the name with other capitals. */
  differFrom({ key, image }: Pick<Token, "key" | "image">): boolean {
    const known = this.byKey.get(key);
    return known !== undefined && known !== image;
  }
}

function lowerAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}
