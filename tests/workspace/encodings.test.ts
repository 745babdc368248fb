import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { folderWith, ROOT } from "../command/support.js";

const messy = (word) => `//${word}\r\nBEGIN\r\n{${word}}\r\nS:='${word}' END.`;
const tidy = (word) => `// ${word}\r\nbegin\r\n  { ${word} }\r\n  S := '${word}'\r\nend.\r\n`;
const latin1 = (text) => Buffer.from(text, "latin1");

function written(bytes, ...flags) {
  const folder = folderWith({ "a.pas": bytes });
  const { status, stderr } = folder.run(["--write", ...flags, "a.pas"]);
  return { status, stderr, bytes: folder.bytes("a.pas") };
}

function expectRefused(bytes, message, ...flags) {
  const result = written(bytes, ...flags);
  expect(result).toEqual({ status: 2, bytes, stderr: expect.stringContaining(message) });
  expect(result.stderr).toContain("--encoding");
}

test.each([
  ["utf8", "", "é日😀"],
  ["utf8", "\ufeff", "é日😀"],
  ["utf16le", "\ufeff", "é日😀"],
  ["utf16be", "\ufeff", "é日😀"],
  ["utf16le", "", "é日"],
  ["utf16be", "", "word"],
  ["cp1252", "", "Größe à 5 €"],
  ["cp1252", "", "café"],
  ["cp1251", "", "Привет"],
  ["cp1250", "", "Příliš"],
  ["gbk", "", "中文"],
])("%s%j is kept with no flag: %s", (encoding, mark, word) => {
  const bytes = (text) => iconv.encode(mark + text, encoding);
  expect(written(bytes(messy(word)))).toMatchObject({ status: 0, bytes: bytes(tidy(word)) });
});

test.each(["utf16be", "cp1251"])("%s is kept from standard input to output", (encoding) => {
  const input = iconv.encode(messy("Привет"), encoding);
  const { bytes } = folderWith().run(["--stdin-filepath", "a.pas"], { input });
  expect(bytes).toEqual(iconv.encode(tidy("Привет"), encoding));
});

test("the diff of a UTF-16 file is in UTF-8", () => {
  const folder = folderWith({ "a.pas": iconv.encode(messy("日本"), "utf16le") });
  expect(folder.run(["--diff", "a.pas"]).stdout).toContain("+  S := '日本'");
});

test("a stray zero byte does not make a file UTF-16", () => {
  expect(written(latin1("A:=1;//\0!\n")).bytes).toEqual(latin1("A := 1; //\0!\n"));
});

describe("ANSI", () => {
  test("every byte survives in comments, strings and names", () => {
    const all = String.fromCharCode(...Array.from({ length: 128 }, (_, index) => 128 + index));
    const code = `// ${all}\xa0\n{\xa0${all}\x85}\nbegin\n  A${all}('${all}');\nend.\n`;
    const result = written(latin1(code.replace("begin", "BEGIN")), "--print-width", "999");
    expect(result).toMatchObject({ status: 0, bytes: latin1(code) });
  });

  test("bytes that are one letter's two cases in Latin-1 are different names", () => {
    const code = latin1("var\n  \xd0: Byte;\n\nbegin\n  \xf0 := 1;\nend.\n");
    expect(written(code)).toMatchObject({ status: 0, bytes: code });
  });

  test("a letter before a closing brace needs no flag, though GBK would read it too", () => {
    const result = written(latin1("begin\n{caf\xe9}\nA;\n{next}\nend."));
    expect(result.bytes).toEqual(latin1("begin\n  { caf\xe9 }\n  A;\n  { next }\nend.\n"));
  });

  test("an error shows readable text", () => {
    expect(written(latin1("begin X := 'caf\xe9' \xe9t\xe9 end.")).stderr).toContain("'café' été");
  });

  test("the plugin's own refusal points to the command", () => {
    const folder = folderWith({ "a.pas": latin1(messy("caf\xe9")) });
    const prettier = `${ROOT}node_modules/prettier/bin/prettier.cjs`;
    const args = [prettier, "--plugin", `${ROOT}dist/index.js`, "--write", "a.pas"];
    const { status, stderr } = folder.start(process.execPath, args);
    expect([status, stderr]).toEqual([2, expect.stringContaining("prettier-pascal")]);
  });
});

// The second bytes of each word are `}` and `\`.
describe.each([
  ["shift_jis", "マ表"],
  ["gbk", "亇乗"],
  ["big5", "開功"],
])("%s", (encoding, word) => {
  const bytes = (text) => iconv.encode(text, encoding);

  test("is formatted with --encoding", () => {
    expect(bytes(word).toString("latin1")).toMatch(/^.\}.\\$/s);
    const result = written(bytes(messy(word)), "--encoding", encoding);
    expect(result).toMatchObject({ status: 0, bytes: bytes(tidy(word)) });
  });

  test("without it, a syntax error names the flag", () => {
    expectRefused(bytes(messy(word)), "a.pas:3:");
  });

  test("without it, a comment that would be taken for code is refused", () => {
    expectRefused(bytes(`begin\n{${word[0]} X:=1; //}\nend.`), "double-byte");
  });
});

test("without --encoding, a comment whose second bytes close and reopen it is refused", () => {
  expectRefused(iconv.encode("begin\n{マニュアル本}\nend.", "shift_jis"), "double-byte");
});

test("without --encoding, names whose second bytes differ in case are not made one", () => {
  // The two characters are 83 41 and 83 61: an `A` and an `a`.
  expectRefused(iconv.encode("var ア: Byte; begin ヂ := 1 end.", "shift_jis"), "double-byte");
});

test("--encoding leaves UTF-8 and UTF-16 files in their own", () => {
  for (const encoding of ["utf8", "utf16le"]) {
    const result = written(iconv.encode(messy("日"), encoding), "--encoding", "gbk");
    expect(result.bytes).toEqual(iconv.encode(tidy("日"), encoding));
  }
});

test.each([
  ["bytes that the named encoding lacks", latin1("begin\n// \x81\nend."), "--encoding=shift_jis"],
  ["a character with two codes", latin1("begin\n// \x87\x90\nend."), "--encoding=shift_jis"],
  ["ANSI after a UTF-8 mark", latin1("\xef\xbb\xbfbegin\n// \xe9\nend."), "--"],
  ["UTF-16 cut short", Buffer.from("\ufeffbegin\nend.", "utf16le").subarray(0, -1), "--"],
])("a file that would not survive is refused: %s", (_, bytes, flag) => {
  expectRefused(bytes, "Line 2 would not survive", flag);
});

test.each(["utf32le", "utf32be"])("%s is refused, and not taken for another", (encoding) => {
  expectRefused(iconv.encode(`\ufeff${messy("a")}`, encoding), "UTF-32");
});
