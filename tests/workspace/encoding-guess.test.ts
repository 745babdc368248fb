// Where the guess at a double-byte encoding draws its lines.
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { guessDoubleByteEncoding } from "../../src/workspace/encoding/guess.js";

test.each([
  ["two Chinese characters", "gbk", "创建", "gbk"],
  ["one, however often", "gbk", "创创创", undefined],
  ["two in Big5", "big5", "一丁", "big5"],
  ["one in Big5", "big5", "一一", undefined],
  ["two Japanese ones", "shift_jis", "作成", "shift_jis"],
  ["one Japanese one", "shift_jis", "作作", undefined],
  ["eight syllables of Hangul", "cp949", "가나다라마바사아", "cp949"],
  ["seven, which may as well be Chinese", "cp949", "가나다라마바사", "gbk"],
  ["four everyday characters in five", "gbk", "创建窗口丂", "gbk"],
  ["three in four", "gbk", "创建窗丂", undefined],
  ["a text that two fit, one of them better", "big5", "建立視窗然後讀取一", "big5"],
])("%s, in %s as %s, gives the guess %s", (_, encoding, text, guess) => {
  expect(guessDoubleByteEncoding(iconv.encode(`// ${text}\n`, encoding))).toBe(guess);
});

test("an encoding that lacks one of the bytes is not guessed", () => {
  const bytes = Buffer.concat([iconv.encode("作成作成作成", "shift_jis"), Buffer.of(0xff, 0x20)]);
  expect(guessDoubleByteEncoding(bytes)).toBeUndefined();
});
