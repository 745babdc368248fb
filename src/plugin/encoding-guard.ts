// Prettier reads every file as UTF-8, and would write an ANSI or UTF-16 file back corrupted.
import { Refusal } from "../format/refusal.js";
import { lacksFileAccess, storedBytes } from "../workspace/stored-file.js";

const ADVICE =
  "Prettier would corrupt it. Format it with the prettier-pascal command, which keeps each file's encoding.";

export function refuseMisreadText(text: string, path: string | undefined): void {
  // In UTF-16, the first ASCII character has a zero byte.
  const firstNul = text.indexOf("\0");
  const replaced = text.indexOf("\ufffd");
  if (firstNul >= 0 && (firstNul < 4 || text.startsWith("\ufffd\ufffd"))) {
    throw new Refusal(`The file's encoding is UTF-16, not UTF-8. ${ADVICE}`, text, 0);
  }
  if (replaced >= 0 && path && lacksFileAccess()) {
    throw new Refusal(
      "The character U+FFFD here may stand for ANSI text, which Prettier would corrupt. To tell, " +
        "the plugin must read the file, which needs Node 22.3 or later, or Node 20 from 20.16.",
      text,
      replaced,
    );
  }
  if (replaced >= 0 && !isStoredAsUtf8(path)) {
    throw new Refusal(
      `The file's encoding is not UTF-8, but ANSI or the like. ${ADVICE}`,
      text,
      replaced,
    );
  }
}

/** A text with no file behind it was decoded by its caller, and U+FFFD in it is taken as meant. */
function isStoredAsUtf8(path: string | undefined): boolean {
  const bytes = storedBytes(path);
  return !bytes || globalThis.process.getBuiltinModule("node:buffer").isUtf8(bytes);
}
