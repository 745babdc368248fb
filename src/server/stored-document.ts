// Where the editor's text is not the file's, in a way that formatting would make worse.
import { detectEncoding, encodingNamed, SINGLE_BYTE } from "../workspace/encoding/encoding.js";
import { withoutByteOrderMark } from "../text/byte-order-mark.js";
import { withLineFeeds } from "../text/line-ends.js";
import { storedBytes } from "../workspace/stored-file.js";
import { Refusal } from "../format/refusal.js";
import type { Document } from "./task.js";

/** More than one, since the user may have edited some. */
const WORDS_COMPARED = 20;

/**
 * Emacs shows the server LF for a file that it saves with CRLF, and would save a CR that we inserted
 * as a second one.
 */
export function convertsLineEnds({ path, text }: Document): boolean {
  if (text.includes("\r")) return false;
  return storedBytes(path)?.includes(0x0d) ?? process.platform === "win32";
}

/**
 * The editor decodes the file, and may do so wrongly. VS Code opens ANSI as UTF-8: any edit would lead
 * to a save, which destroys each accent. Neovim opens GBK as Latin-1, where half a character can look
 * like `}` or a letter. `encodingName` is the option `pascalEncoding`.
 */
export function refuseMisreadDocument(
  { path, text }: Document,
  encodingName: string | undefined,
): void {
  const bytes = encodingName || text.includes("\ufffd") ? storedBytes(path) : undefined;
  if (!bytes || detectEncoding(bytes, undefined) !== SINGLE_BYTE) return;
  const plain = withLineFeeds(withoutByteOrderMark(text));
  const refuse = (reading: string, offset: number): void => {
    if (offset < 0) return;
    const advice = `Reopen it ${encodingName ? `as ${encodingName}` : "with its real encoding"} before you save.`;
    throw new Refusal(
      `The editor read this file as ${reading}, which it is not. ${advice}`,
      plain,
      offset,
    );
  };
  refuse("UTF-8", plain.indexOf("\ufffd"));
  if (encodingName) refuse("Western ANSI", offsetOfWesternReading(plain, bytes, encodingName));
}

/** Where the text has one of the file's first words as a Western code page misreads it, or -1. */
function offsetOfWesternReading(text: string, bytes: Buffer, encodingName: string): number {
  const [right, western] = [encodingName, "cp1252"].map(encodingNamed);
  const words = bytes.toString("latin1").match(/[\x80-\xff][@-\xff]*/g) ?? [];
  for (const word of words.slice(0, WORDS_COMPARED)) {
    const stored = Buffer.from(word, "latin1");
    if (text.includes(right.decode(stored))) continue;
    const offset = Math.max(text.indexOf(word), text.indexOf(western.decode(stored)));
    if (offset >= 0) return offset;
  }
  return -1;
}
