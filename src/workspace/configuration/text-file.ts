// Configuration and ignore files, as Windows saves them.
import { readFileSync, statSync } from "node:fs";
import { byteOrderMarkOf, withoutByteOrderMark } from "../../text/byte-order-mark.js";
import { detectEncoding, encodingNamed, SINGLE_BYTE, type Encoding } from "../encoding/encoding.js";
import { ConfigurationFailure, reasonOf } from "../failure.js";
import { nameOf } from "../find-files.js";
import type { OnHint } from "../hints.js";

export interface TextFile {
  /** Without the byte order mark. */
  text: string;
  byteOrderMark: string;
  encoding: Encoding;
}

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** PowerShell's `>` writes UTF-16, and Notepad a byte order mark or ANSI, which is read as cp1252. */
export function readTextFile(path: string): TextFile {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
    const reason = isMissing
      ? "The file does not exist"
      : `Cannot read the file: ${reasonOf(error)}`;
    throw new ConfigurationFailure(`${nameOf(path)}: ${reason}.`);
  }
  const detected = detectEncoding(bytes, undefined);
  const encoding = detected === SINGLE_BYTE ? encodingNamed("cp1252") : detected;
  const whole = encoding.decode(bytes);
  return { text: withoutByteOrderMark(whole), byteOrderMark: byteOrderMarkOf(whole), encoding };
}

/**
 * A pattern from the file at `path`, with `/` between its folders. Before a letter, a digit, `_` or
 * the end, `\` would escape nothing, so it is a separator: `lib\Third\`. Other escapes stay.
 */
export function withSlashes(pattern: string, path: string, onHint: OnHint): string {
  const result = pattern
    .replace(/^(!?)\.\\(?=[\p{L}\p{N}_])/u, "$1/")
    .replace(/\\(?:[^\p{L}\p{N}_]|)/gu, (escape) => (escape.length === 1 ? "/" : escape));
  if (/[^\\/]\\\*/.test(result)) {
    onHint(
      `${nameOf(path)}: In "${pattern}", \\* stands for a star itself. ` +
        `Did you mean "${result.replaceAll("\\*", "/*")}"?`,
    );
  }
  return result;
}
