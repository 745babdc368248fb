// To rewrite the expected outputs, run `npx vitest run wrapping --update`, and read the diff.
import { afterAll, describe, expect, test } from "vitest";
import { DEFAULT_STYLE } from "../../src/format/format-code.js";
import { format } from "../../src/format/format.js";
import { caseFiles, writeCaseFile } from "../support/wrapping-cases.js";

function formatCase(text, { language = "pascal", ...style }) {
  return format(text, language, { ...DEFAULT_STYLE, pascalNameCase: "preserve", ...style }).text;
}

describe.each(caseFiles.map((file) => [file.name, file]))("%s", (_, file) => {
  let isChanged = false;

  for (const each of file.cases) {
    test(each.title, () => {
      const output = formatCase(each.input, each.options);
      const isUpdating = expect.getState().snapshotState.snapshotUpdateState === "all";
      if (isUpdating && output !== each.expected) [each.expected, isChanged] = [output, true];
      expect(output).toBe(each.expected);
      expect(formatCase(output, each.options), "a second run").toBe(output);
    });
  }

  afterAll(() => {
    if (isChanged) writeCaseFile(file);
  });
});
