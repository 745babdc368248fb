// Where the editor's text is not the file's, in a way that formatting would make worse.
import { detectEncoding, SINGLE_BYTE } from "../workspace/encoding/encoding.js";
import { withoutByteOrderMark } from "../text/byte-order-mark.js";
import { withLineFeeds } from "../text/line-ends.js";
import { storedBytes } from "../workspace/stored-file.js";
import { Refusal } from "../format/refusal.js";
import type { Document } from "./task.js";

/**
 * Emacs shows the server LF for a file that it saves with CRLF, and would save a CR that we inserted
 * as a second one.
 */
export function convertsLineEnds({ path, text }: Document): boolean {
  if (text.includes("\r")) return false;
  return storedBytes(path)?.includes(0x0d) ?? process.platform === "win32";
}

/** VS Code opens an ANSI file as UTF-8. Any edit would lead to a save, and that destroys each accent. */
export function refuseMisreadDocument({ path, text }: Document): void {
  const bytes = text.includes("\ufffd") ? storedBytes(path) : undefined;
  if (!bytes || detectEncoding(bytes, undefined) !== SINGLE_BYTE) return;
  const plain = withLineFeeds(withoutByteOrderMark(text));
  throw new Refusal(
    "The editor read this file as UTF-8, which it is not. Reopen it with its real encoding before you save.",
    plain,
    plain.indexOf("\ufffd"),
  );
}
