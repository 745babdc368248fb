// From a file's bytes to text, and back.
import type Iconv from "iconv-lite";
import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import { Failure } from "../failure.js";
import { decodeSingleByte, encodeSingleByte } from "./single-byte.js";
import { countLineEnds } from "../../text/line-ends.js";

/** A byte order mark is the text's first character, so it is neither added nor dropped. */
export interface Encoding {
  name: string;
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

export const SINGLE_BYTE: Encoding = {
  name: "ANSI",
  decode: decodeSingleByte,
  encode: encodeSingleByte,
};

const UTF_8: Encoding = {
  name: "UTF-8",
  decode: (bytes) => bytes.toString("utf8"),
  encode: (text) => Buffer.from(text, "utf8"),
};

const UTF_16_LE: Encoding = {
  name: "UTF-16",
  decode: (bytes) => bytes.toString("utf16le"),
  encode: (text) => Buffer.from(text, "utf16le"),
};

const UTF_16_BE: Encoding = {
  name: "UTF-16",
  decode: (bytes) => UTF_16_LE.decode(Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16()),
  encode: (text) => UTF_16_LE.encode(text).swap16(),
};

/** Loaded on first use, which most runs never come to. */
const iconv = (): typeof Iconv => createRequire(import.meta.url)("iconv-lite");

/** iconv-lite also knows `base64` and the like, in which ASCII is not itself. */
export function isKnownEncoding(name: string): boolean {
  if (!iconv().encodingExists(name)) return false;
  return /^utf-?16/i.test(name) || encodingNamed(name).decode(Buffer.from("{a+1}")) === "{a+1}";
}

export function encodingNamed(name: string): Encoding {
  const { decode, encode } = iconv();
  return {
    name,
    decode: (bytes) => decode(bytes, name, { stripBOM: false }),
    encode: (text) => encode(text, name, { addBOM: false }),
  };
}

/** `name` is the encoding of a file that is neither UTF-8 nor UTF-16. */
export function detectEncoding(bytes: Buffer, name: string | undefined): Encoding {
  const start = bytes.toString("hex", 0, 3);
  if (start === "efbbbf") return UTF_8;
  if (start.startsWith("fffe") || hasZerosAt(1, bytes)) return UTF_16_LE;
  if (start.startsWith("feff") || hasZerosAt(0, bytes)) return UTF_16_BE;
  if (isUtf8(bytes)) return UTF_8;
  return name === undefined ? SINGLE_BYTE : encodingNamed(name);
}

/** In UTF-16, each ASCII character has a zero byte, always on the same side, and code starts with one. */
function hasZerosAt(side: 0 | 1, bytes: Buffer): boolean {
  const pairs = Math.min(bytes.length >> 1, 512);
  let zeros = 0;
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[2 * pair + side] === 0 && bytes[2 * pair + 1 - side] !== 0) zeros++;
  }
  return bytes[side] === 0 && zeros > pairs / 8;
}

/** Throws unless encoding the text gives the same bytes again. */
export function decodeExactly(bytes: Buffer, encoding: Encoding): string {
  const text = encoding.decode(bytes);
  if (text.slice(0, 4).includes("\0")) {
    throw new Failure(
      "The file is UTF-32 or binary data, which even --encoding cannot read. Save it as UTF-8.",
    );
  }
  if (encoding === UTF_8 && isUtf8(bytes)) return text;
  const encoded = encoding.encode(text);
  if (encoded.equals(bytes)) return text;
  const offset = bytes.findIndex((byte, index) => byte !== encoded[index]);
  const line = countLineEnds(encoding.decode(bytes.subarray(0, offset))) + 1;
  throw new Failure(
    `Line ${line} would not survive being read and written as ${encoding.name}. ` +
      (encoding.name.startsWith("UTF-")
        ? "Repair it, or remove the byte order mark and name the real encoding with --encoding."
        : "Name the file's real encoding with --encoding or pascalEncoding, or save it as UTF-8."),
  );
}

/** The bytes as a terminal or `git apply` can take them: UTF-16 becomes UTF-8. */
export function asAsciiCompatible(bytes: Buffer, encoding: Encoding): Buffer {
  return encoding.name === "UTF-16" ? UTF_8.encode(encoding.decode(bytes)) : bytes;
}

/** Decoded text as a message can show it. For ANSI, the Western code page is a guess. */
export function readable(text: string, encoding: Encoding): string {
  return encoding === SINGLE_BYTE ? encodingNamed("cp1252").decode(encoding.encode(text)) : text;
}
