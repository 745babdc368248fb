// With no encoding named, a file is read a byte at a time. In Shift-JIS, GBK and Big5 a character's
// second byte may then look like a brace or a letter.
import iconv from "iconv-lite";
import { beforeAll, describe, expect, test } from "vitest";
import { folderWith } from "../command/support.js";

const script = (code) => `[Setup]\nAppName=A\n[Code]\nprocedure P;\n${code};\n`;

/** Writes all the cases in one run. Each has a title, an encoding, its input and maybe its output. */
function written(cases) {
  const nameOf = (at) => `case${at}.${cases[at][2].startsWith("[") ? "iss" : "pas"}`;
  const files = cases.map(([, encoding, input], at) => [nameOf(at), iconv.encode(input, encoding)]);
  const folder = folderWith(Object.fromEntries(files));
  const { stderr } = folder.run(["--write", "."]);
  return (title) => {
    const at = cases.findIndex(([each]) => each === title);
    return {
      text: iconv.decode(folder.bytes(nameOf(at)), cases[at][1]),
      message: stderr.split("\n").find((line) => line.includes(nameOf(at))),
    };
  };
}

describe("it is formatted", () => {
  const CASES = [
    ["with such bytes in a string", "shift_jis", "A:='マ表';\n", "A := 'マ表';\n"],
    ["with them in a line comment", "gbk", "A:=1; // 亇乗\n", "A := 1; // 亇乗\n"],
    ["with a name that both readings keep", "shift_jis", "ア:=1;\n", "ア := 1;\n"],
    [
      "in UTF-8, which no other reading fits",
      "utf8",
      "{ \u14c0} X:=1; //}\n",
      "{ \u14c0 } X := 1; //}\n",
    ],
    ["if it needs no change", "shift_jis", "{ マ X := 1; // }\n", "{ マ X := 1; // }\n"],
    ["if no such encoding fits it", "cp1252", "{é}A:='é';\n", "{ é } A := 'é';\n"],
    ["if the other reading does not scan", "cp1252", "A:=1; {é}\n", "A := 1; { é }\n"],
    ["if that would swallow a comment", "cp1252", "{À}\nA;{b}\n", "{ À }\nA; { b }\n"],
    [
      "as a script with such a name",
      "shift_jis",
      script("begin ア:=1 end"),
      script("begin\n  ア := 1\nend"),
    ],
    [
      "as a script that does not parse the other way",
      "cp1252",
      script("begin\n{é}\nend"),
      script("begin\n  { é }\nend"),
    ],
    [
      "as a script in which that would swallow a comment",
      "cp1252",
      script("begin\n{é}\nA;{b}\nend"),
      script("begin\n  { é }\n  A; { b }\nend"),
    ],
  ];
  let resultOf;
  beforeAll(() => void (resultOf = written(CASES)));

  test.each(CASES)("%s", (title, _, __, text) => {
    expect(resultOf(title)).toEqual({ text, message: undefined });
  });
});

describe("it is refused", () => {
  const CASES = [
    ["where a comment would be taken for code", "shift_jis", "{マ X:=1; //}\n"],
    ["even if that code would only be spaced", "shift_jis", "{ マ X:=1; // }\n"],
    ["where that comment has a brace before it", "shift_jis", "{ { マ X:=1; // }\n"],
    ["where a character would be cut in two", "shift_jis", "{aマ//}\n"],
    ["where a name would change", "shift_jis", "var ア: Byte; begin ヂ:=1 end."],
    ["where a script's comment would be code", "shift_jis", script("begin {マ X:=1; //}\nend")],
  ];
  let resultOf;
  beforeAll(() => void (resultOf = written(CASES)));

  test.each(CASES)("%s", (title, encoding, text) => {
    const message = expect.stringContaining(`double-byte encoding such as ${encoding}`);
    expect(resultOf(title)).toEqual({ text, message });
  });
});

describe("a syntax error", () => {
  const CASES = [
    ["after a second byte that is a brace", "shift_jis", "begin {マニュアル} end.", true],
    ["in ASCII", "ascii", "begin A := ; end.", false],
    ["in UTF-8", "utf8", "begin {é} A := ; end.", false],
    ["with no symbol after a letter", "cp1252", "begin {éa} A := ; end.", false],
    ["that no such encoding fits", "cp1252", "begin {é} A := 'é' 1 end.", false],
  ];
  let resultOf;
  beforeAll(() => void (resultOf = written(CASES)));

  test.each(CASES)(
    "%s, in %s, as in %j, gets advice on encodings: %s",
    (title, _, __, isAdvised) => {
      const { message } = resultOf(title);
      expect(message).toMatch(/\.pas:1:\d+: /);
      expect(/encoding/i.test(message)).toBe(isAdvised);
    },
  );
});
