// An editor that calls a form Pascal gives Prettier our parser for it.
import { expect, test } from "vitest";
import { folderWith } from "../command/support.js";
import { formatText } from "../support/format.js";

const FORM = "object Form1: TForm1\r\n  Caption = 'One'  \r\n  Font.Style = []\r\nend\r\n";

test.each([
  ["Main.dfm", {}],
  ["main.lfm", { endOfLine: "lf" }],
  ["MAIN.FMX", { insertPragma: true }],
  ["Main.dfm", { rangeStart: 5, rangeEnd: 30, cursorOffset: 7 }],
])("%s is left alone, with %j", async (name, options) => {
  const filepath = folderWith({ [name]: FORM }).path(name);
  expect(await formatText(FORM, { filepath, parser: "pascal", ...options })).toBe(FORM);
});
