// To rewrite the expected outputs, run `npx vitest run wrapping --update`, and read the diff.
import { afterAll, describe, expect, test } from "vitest";
import { explainBreaks, RULES } from "../../src/format/explain.js";
import { DEFAULT_STYLE } from "../../src/format/format-code.js";
import { format } from "../../src/format/format.js";
import { caseFiles, writeCaseFile } from "../support/wrapping-cases.js";

function formatCase(input, { language = "pascal", explain = false, ...options }) {
  const style = { ...DEFAULT_STYLE, pascalNameCase: "preserve", ...options };
  const { text, pieces } = format(input, language, style);
  return { text, shown: explain ? withRules(pieces[0].code, style) : text };
}

/** Each line that a break starts gets the name of the rule that took it. */
function withRules({ source, text }, style) {
  const lines = text.split("\n");
  for (const { line, rule, place } of explainBreaks(source, style)) {
    const name = place ? `${rule} (${place})` : rule;
    lines[line - 1] = `${lines[line - 1].padEnd(style.printWidth)} <- ${name}`;
  }
  return lines.join("\n");
}

describe.each(caseFiles.map((file) => [file.name, file]))("%s", (_, file) => {
  let isChanged = false;

  for (const each of file.cases) {
    test(each.title, () => {
      const { text, shown } = formatCase(each.input, each.options);
      const isUpdating = expect.getState().snapshotState.snapshotUpdateState === "all";
      if (isUpdating && shown !== each.expected) [each.expected, isChanged] = [shown, true];
      expect(shown).toBe(each.expected);
      expect(formatCase(text, each.options).text, "a second run").toBe(text);
    });
  }

  afterAll(() => {
    if (isChanged) writeCaseFile(file);
  });
});

test("each rule that takes a break is named in a case", () => {
  const outputs = caseFiles.flatMap(({ cases }) => cases.map(({ expected }) => expected)).join("");
  const named = new Set(Array.from(outputs.matchAll(/ <- ([\w-]+)/g), ([, rule]) => rule));
  expect(Object.keys(RULES).filter((rule) => !named.has(rule))).toEqual([]);
});
