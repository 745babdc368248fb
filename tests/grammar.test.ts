import { expect, test } from "vitest";
import { FileRules } from "../grammar/rules/files.js";

test("the grammar passes Chevrotain's validation, which is skipped at run time", () => {
  expect(() => new FileRules(true)).not.toThrow();
});
