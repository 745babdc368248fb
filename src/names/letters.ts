// The spelling of a name.

/** `&` lets a reserved word be a name, and is not part of it. */
export function withoutEscape(image: string): string {
  return image[0] === "&" ? image.slice(1) : image;
}

/**
 * The image with the spelling's letter case and its own `&`. Nothing if they differ outside ASCII:
 * in a file of unknown code page, two such characters may be different letters.
 */
export function recase(image: string, spelling: string): string | undefined {
  const recased = image[0] === "&" ? `&${spelling}` : spelling;
  return lowerAscii(recased) === lowerAscii(image) ? recased : undefined;
}

function lowerAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}
