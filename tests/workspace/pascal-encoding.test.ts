import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { guessDoubleByteEncoding } from "../../src/workspace/encoding/guess.js";
import { folderWith, MESSY, repositoryWith, ROOT, TIDY } from "../command/support.js";
import { serverWith } from "../server/support.js";

// The second byte of マ in Shift-JIS, and of 倉 in GBK, is that of `}`.
const [JAPANESE, CHINESE] = ["マスタ", "倉庫"].map((word) => `{ ${word} }\n`);
const overrides = [{ files: "jp/**", options: { pascalEncoding: "shift_jis" } }];
const filesWith = (code) => ({
  ".prettierrc": JSON.stringify({ pascalEncoding: "GBK", overrides }),
  "a.pas": iconv.encode(CHINESE + code, "gbk"),
  "jp/a.pas": iconv.encode(JAPANESE + code, "shift_jis"),
  "utf8.pas": Buffer.from(CHINESE + code),
});

describe("pascalEncoding", () => {
  test("holds for the files that are not UTF-8, with its overrides", () => {
    const folder = folderWith(filesWith(MESSY));
    expect(folder.run(["--write", "--quiet", "."])).toMatchObject({ status: 0, stderr: "" });
    for (const [name, bytes] of Object.entries(filesWith(TIDY)).slice(1))
      expect(folder.bytes(name), name).toEqual(bytes);
  });

  test("holds for the file's old text, as a hook compares it", () => {
    const folder = repositoryWith(filesWith("A:=1;\nB:=2;\n"));
    folder.write("a.pas", filesWith("A:=1;\nB:=3;\n")["a.pas"]);
    folder.run(["--write", "--changed-since", "HEAD", "a.pas"]);
    expect(folder.bytes("a.pas")).toEqual(filesWith("A:=1;\nB := 3;\n")["a.pas"]);
  });

  test("gives way to --encoding", () => {
    const folder = folderWith({ ...filesWith(MESSY), ".prettierrc": "pascalEncoding: cp1252" });
    expect(folder.run(["a.pas"]).status).toBe(2);
    expect(folder.run(["--encoding", "936", "a.pas"]).bytes).toEqual(filesWith(TIDY)["a.pas"]);
  });

  test.each(["klingon", "base64", "true"])("refuses %s", (name) => {
    const folder = folderWith({ "a.pas": MESSY, ".prettierrc": `pascalEncoding: ${name}` });
    const { status, stderr } = folder.run(["a.pas"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("pascalEncoding must be")]);
  });

  test("gets no warning from Prettier", () => {
    const prettier = `${ROOT}node_modules/prettier/bin/prettier.cjs`;
    const args = [prettier, "--plugin", `${ROOT}dist/index.js`, "utf8.pas"];
    const result = folderWith(filesWith(MESSY)).start(process.execPath, args);
    expect(result).toMatchObject({ stdout: CHINESE + TIDY, stderr: "" });
  });

  test("lets the server refuse what the editor has misread", async () => {
    const { client, folder } = await serverWith(filesWith(MESSY));
    for (const reading of ["utf8", "latin1", "cp1252"]) {
      const misread = iconv.decode(folder.bytes("jp/a.pas"), reading);
      await expect(client.formatted("jp/a.pas", misread)).rejects.toThrow("Reopen it as shift_jis");
    }
    for (const comment of [JAPANESE, "{ 別 }\n", ""])
      expect(await client.formatted("jp/a.pas", comment + MESSY)).toBe(comment + TIDY);
  });
});

test.each([
  ["gbk", "//创建\n//销毁\n{创建}\n//————\n//（注）\n"],
  ["big5", "//建立\n//一般\n//銷毀\n"],
  ["shift_jis", "//作成\n//テスト\n(*破棄*)\n//■■■\n"],
  ["cp1252", "//Été\n//———\n//© Us\n//«So»\n"],
])("with no encoding given, comments in %s are spaced as in UTF-8", (name, text) => {
  const folder = folderWith({ "ansi.pas": iconv.encode(text, name), "utf8.pas": text });
  expect(iconv.decode(folder.run(["ansi.pas"]).bytes, name)).toBe(folder.run(["utf8.pas"]).stdout);
});

test.each([
  ["gbk", "创建"],
  ["gbk", "创建窗口，然后读取用户的设置。如果文件不存在，就使用默认值。"],
  ["big5", "建立視窗，然後讀取使用者的設定。"],
  ["shift_jis", "ウィンドウを作成して、設定を読み込む。"],
  ["shift_jis", "テスト"],
  ["cp949", "창을 만들고 사용자의 설정을 읽습니다. 파일이 없으면 기본값을 씁니다."],
])("%s is guessed from %s", (name, text) => {
  expect(guessDoubleByteEncoding(iconv.encode(`// ${text}\n`, name))).toBe(name);
});

test.each([
  ["cp1252", "Größe, GRÖSSE, Ärger"],
  ["cp1252", "don’t, won’t, it’s"],
  ["cp1251", "Окно было тут"],
  ["cp1251", "Окно было"],
  ["cp1250", "Příliš žluťoučký"],
  ["cp437", "────────────────"],
])("nothing is guessed from %s: %s", (name, text) => {
  expect(guessDoubleByteEncoding(iconv.encode(`// ${text}\n`, name))).toBe(undefined);
});
