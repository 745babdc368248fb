// The three versions of a file in a merge, and a form of them whose lines git can compare.
import { isUtf8 } from "node:buffer";
import { byteOrderMarkOf, withoutByteOrderMark } from "../../text/byte-order-mark.js";
import { decodeExactly, detectEncoding, type Encoding } from "../../workspace/encoding/encoding.js";
import { Failure } from "../../workspace/failure.js";

export type Versions<Value> = Record<"base" | "ours" | "theirs", Value>;

export function mapVersions<From, To>(
  { base, ours, theirs }: Versions<From>,
  convert: (value: From) => To,
): Versions<To> {
  return { base: convert(base), ours: convert(ours), theirs: convert(theirs) };
}

/** For something that holds for a whole file, such as its line ends: the side that changed it wins. */
export function mergedValue<Value>({ base, ours, theirs }: Versions<Value>): Value {
  return ours === base ? theirs : ours;
}

export interface Comparable {
  versions: Versions<Buffer>;
  /** Gives their merge the file's encoding and byte order mark again. */
  restore(merged: Buffer): Buffer;
}

/**
 * Git takes UTF-16 for binary data, so that is merged as UTF-8. A byte order mark is set aside, or a
 * conflict in the first line would put a marker before it. Any other bytes are merged as they are.
 */
export function comparable(files: Versions<Buffer>): Comparable {
  const encodings = mapVersions(files, encodingOf);
  if (!Object.values(encodings).some(isUtf16)) return withoutUtf8Mark(files);

  if (Object.values(files).some((bytes) => !isUtf16(encodingOf(bytes)) && !isUtf8(bytes)))
    throw new Failure(
      "One version is in UTF-16 and another in ANSI, so their lines cannot be compared.",
    );
  const texts = mapVersions(files, (bytes) => decodeExactly(bytes, encodingOf(bytes)));
  if (Object.values(texts).some((text) => String(Buffer.from(text)) !== text))
    throw new Failure("A version holds half of a character, which a merge would lose.");
  const mark = mergedValue(mapVersions(texts, byteOrderMarkOf));
  return {
    versions: mapVersions(texts, (text) => Buffer.from(withoutByteOrderMark(text))),
    restore: (merged) => mergedValue(encodings).encode(mark + String(merged)),
  };
}

const UTF_8_MARK = Buffer.from("\ufeff");

function withoutUtf8Mark(files: Versions<Buffer>): Comparable {
  const markLength = (bytes: Buffer): number =>
    bytes.subarray(0, UTF_8_MARK.length).equals(UTF_8_MARK) ? UTF_8_MARK.length : 0;
  const mark = UTF_8_MARK.subarray(0, mergedValue(mapVersions(files, markLength)));
  return {
    versions: mapVersions(files, (bytes) => bytes.subarray(markLength(bytes))),
    restore: (merged) => Buffer.concat([mark, merged]),
  };
}

function encodingOf(bytes: Buffer): Encoding {
  return detectEncoding(bytes, undefined);
}

function isUtf16({ name }: Encoding): boolean {
  return name === "UTF-16";
}
