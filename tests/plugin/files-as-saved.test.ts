import { getFileInfo } from "prettier";
import { expect, test } from "vitest";
import plugin from "../../src/index.js";
import { formatText, isOldPrettier } from "../support/format.js";

const INPUT = "program P;\n{ one\n  two }\nbegin\nA:=1; // note\nB:='x';\nend.\n";
const OUTPUT = "program P;\n\n{ one\n  two }\nbegin\n  A := 1; // note\n  B := 'x';\nend.\n";

test.each([
  ["lone CR", INPUT.replaceAll("\n", "\r"), OUTPUT.replaceAll("\n", "\r")],
  [
    "mixed line ends",
    INPUT.replace("\n", "\r\n").replace("begin\n", "begin\r"),
    OUTPUT.replaceAll("\n", "\r\n"),
  ],
  ["tabs", INPUT.replace("A:=1; ", "\tA\t:=1;\t"), OUTPUT],
  ["form feeds", INPUT.replace("begin", "\fbegin\f"), OUTPUT],
  ["trailing blanks", INPUT.replaceAll("\n", " \t\n"), OUTPUT],
  ["a final Ctrl-Z", `${INPUT}\x1a`, `${OUTPUT}\x1a`],
  ["a stray NUL", INPUT.replace("A:=", "A\0 :="), OUTPUT.replace("A :=", "A\0 :=")],
  ["no final line end", INPUT.trimEnd(), OUTPUT],
  ["blank lines at both ends", `\n\n${INPUT}\n\n`, OUTPUT],
  ["nothing", "", ""],
  ["blanks alone", " \n\n", ""],
  ["a comment alone", "  //note", "// note\n"],
])("a file with %s", async (_, input, output) => {
  expect(await formatText(input)).toBe(output);
});

test.each([
  [{ endOfLine: "crlf" }, "begin\r\n  A\r\nend.\r\n"],
  [{ useTabs: true }, "begin\n\tA\nend.\n"],
  [{ tabWidth: 4 }, "begin\n    A\nend.\n"],
])("the option %j", async (options, output) => {
  expect(await formatText("begin A end.", options)).toBe(output);
});

test("a tab counts as tabWidth columns", async () => {
  const format = (tabWidth) =>
    formatText("begin Send(One, Two) end.", { useTabs: true, tabWidth, printWidth: 20 });
  expect(await format(4)).toBe("begin\n\tSend(One, Two)\nend.\n");
  expect(await format(8)).toBe("begin\n\tSend(One,\n\t\tTwo)\nend.\n");
});

test("a wide character takes two columns, and a combining one none", async () => {
  const format = (text) => formatText(`Send('${text}', 1)`, { printWidth: 16 });
  expect(await format("abcde")).toBe("Send('abcde', 1)\n");
  expect(await format("abcde\u0301")).toBe("Send('abcde\u0301', 1)\n");
  expect(await format("倉庫倉")).toBe("Send('倉庫倉',\n  1)\n");
});

test.each([
  ...["a.pas", "A.PAS", "a.Dpr", "a.dpk", "a.pp", "a.LPR", "Größe.pas"].map((name) => [
    name,
    "pascal",
  ]),
  ["a.inc", isOldPrettier ? "html" : "pascal"],
  ["Setup.ISS", "inno-setup"],
])("%s is for the parser %s", async (name, parser) => {
  expect((await getFileInfo(name, { plugins: [plugin] })).inferredParser).toBe(parser);
});
