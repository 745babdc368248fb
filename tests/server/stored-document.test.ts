// An editor may decode a file wrongly. The server compares its text with the file's bytes.
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { refuseMisreadDocument } from "../../src/server/stored-document.js";
import { folderWith } from "../command/support.js";

function verdictOn(stored, text, encoding?) {
  const path = folderWith({ "a.pas": stored }).path("a.pas");
  try {
    refuseMisreadDocument({ path, text, isFile: true, workingFolder: "" }, encoding);
    return "accepted";
  } catch ({ reason, loc: { start } }) {
    return `${start.line}:${start.column}: ${reason}`;
  }
}

const JAPANESE = iconv.encode("A;\r\n{ 倉庫 }", "shift_jis");

test.each([
  ["UTF-8", "utf8"],
  ["Western ANSI", "latin1"],
  ["Western ANSI", "cp1252"],
])("Shift-JIS that was read as %s (%s) is refused where that shows", (name, reading) => {
  expect(verdictOn(JAPANESE, iconv.decode(JAPANESE, reading), "shift_jis")).toBe(
    `2:3: The editor read this file as ${name}, which it is not. Reopen it as shift_jis before you save.`,
  );
});

test.each([
  ["UTF-8", "utf8"],
  ["Western ANSI", "latin1"],
])("a misreading as %s is found at the very start", (_, reading) => {
  const bytes = iconv.encode("作成 := 1", "shift_jis");
  expect(verdictOn(bytes, iconv.decode(bytes, reading), "shift_jis")).toMatch(/^1:1: /);
});

test("a misreading is found though the user has deleted the first words", () => {
  const bytes = iconv.encode("{ 作成 破棄 設定 }", "shift_jis");
  const text = iconv.encode("{ 設定 }", "shift_jis").toString("latin1");
  expect(verdictOn(bytes, text, "shift_jis")).toMatch(/^1:3: .* Western ANSI/);
});

test.each([
  ["read rightly", JAPANESE, "{ 倉庫 }", "shift_jis"],
  ["emptied of all that is not ASCII", JAPANESE, "A;", "shift_jis"],
  ["in a Western encoding, and read so", iconv.encode("{ é }", "cp1252"), "{ é }", "cp1252"],
  ["in UTF-8, whatever the option says", "{ é \ufffd }", "{ Ã© \ufffd }", "shift_jis"],
  ["read as Western with no option to say otherwise", JAPANESE, JAPANESE.toString("latin1")],
])("a file that is %s is accepted", (_, stored, text, encoding?) => {
  expect(verdictOn(stored, text, encoding)).toBe("accepted");
});
