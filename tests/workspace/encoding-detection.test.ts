import { describe, expect, test } from "vitest";
import {
  decodeExactly,
  detectEncoding,
  encodingNamed,
  isKnownEncoding,
  SINGLE_BYTE,
} from "../../src/workspace/encoding/encoding.js";

const bytes = (text) => Buffer.from(text, "latin1");
const utf16le = (text) => Buffer.from(text, "utf16le");
const utf16be = (text) => utf16le(text).swap16();
const read = (input, name?) => decodeExactly(input, detectEncoding(input, name));

describe.each([
  ["little", utf16le],
  ["big", utf16be],
])("UTF-16, %s-endian, is read", (_, encode) => {
  test.each([
    ["with a mark and no ASCII", "\ufeff倉庫"],
    ["as a mark alone", "\ufeff"],
    ["as one letter", "A"],
    ["where one character in seven is ASCII", "{倉庫倉庫倉庫".repeat(9)],
    ["where only its start has ASCII", `${"A;".repeat(40)}{${"倉".repeat(9000)}}`],
  ])("%s", (_, text) => {
    expect(read(encode(text))).toBe(text);
    expect(read(encode(text), "gbk")).toBe(text);
  });

  test("unless its last byte is missing", () => {
    expect(() => read(encode("\ufeffA;\nB;\nC").subarray(0, -1))).toThrow(
      "Line 3 would not survive being read and written as UTF-16. Repair it",
    );
  });
});

test.each([
  ["nothing", ""],
  ["zeros further on", `A := 1;${"\n\0".repeat(50)}`],
  ["one zero at the start of much text", `A\0${"A;".repeat(7)}`],
  ["a zero, and padding of zeros", `A\0${"A;".repeat(8)}${"\0".repeat(99)}`],
])("a file with %s is not UTF-16", (_, text) => {
  expect(detectEncoding(bytes(text), undefined).name).toBe("UTF-8");
});

test.each([
  ["ASCII", "A;", "UTF-8"],
  ["valid UTF-8", "\xc3\xa9", "UTF-8"],
  ["a UTF-8 mark before other bytes", "\xef\xbb\xbf\xe9", "UTF-8"],
  ["any other bytes", "\xe9", "cp1251"],
])("with cp1251 named, a file of %s, %j, is read as %s", (_, text, name) => {
  expect(detectEncoding(bytes(text), "cp1251").name).toBe(name);
});

test.each(["utf8", "utf16le", "utf16", "gb18030"])(
  "%s neither adds a byte order mark nor drops one",
  (name) => {
    const { encode, decode } = encodingNamed(name);
    expect(encode("\ufeffA").length).toBeGreaterThan(encode("A").length);
    expect([decode(encode("A")), decode(encode("\ufeffA"))]).toEqual(["A", "\ufeffA"]);
  },
);

test.each([
  ["cp1252", true],
  ["Shift_JIS", true],
  ["UTF-16LE", true],
  ["hex", false],
  ["utf32", false],
  ["klingon", false],
])("whether source code can be in %s is %s", (name, isKnown) => {
  expect(isKnownEncoding(name)).toBe(isKnown);
});

test.each([
  ["UTF-32, little-endian", "\xff\xfe\0\0A\0\0\0"],
  ["UTF-32, big-endian and without a mark", "\0\0\0A\0\0\0;"],
  ["binary data that starts with a zero", "\0asm and so on, with few zeros"],
  ["binary data", "PK\x03\0 and so on, with few zeros"],
])("%s is refused", (_, text) => {
  expect(() => read(bytes(text))).toThrow("UTF-32 or binary data");
});

test("a zero after the first four characters is text", () => {
  expect(read(bytes("A:=1\0;"))).toBe("A:=1\0;");
});

test.each([
  ["on the first line", "\x81 \nB", 1],
  ["at the start of a line", "A\r\n\r\n\x81 ", 3],
  ["at the end of a line", "A\rB\x81\nC", 2],
])("a byte that the named encoding lacks is found %s", (_, text, line) => {
  expect(() => read(bytes(text), "shift_jis")).toThrow(
    `Line ${line} would not survive being read and written as shift_jis. Name the file's real`,
  );
});

test("in an unknown code page, the bytes from C0 up are letters, and none has a case", () => {
  const all = Buffer.from(Array.from({ length: 128 }, (_, at) => 128 + at));
  const text = SINGLE_BYTE.decode(all);
  expect(text).toMatch(/^[^\p{L}\s]{64}\p{L}{64}$/u);
  expect([text.toLowerCase(), text.toUpperCase()]).toEqual([text, text]);
  expect(SINGLE_BYTE.encode(text)).toEqual(all);
});
