import Ajv from "ajv";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { RULES } from "../../src/lint/rules.js";
import { BROKEN, folderWith, TIDY } from "./support.js";

const require = createRequire(import.meta.url);
const ajv = new Ajv({ schemaId: "id", format: "full", logger: false });
ajv.addMetaSchema(require("ajv/lib/refs/json-schema-draft-04.json"));
const isValid = ajv.compile(require("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"));

const SARIF = ["--lint", "--output-format", "sarif"];
const WRONG = "type\n  { é😀 } Parcel = record end;\n";

/** The log's one run, once the schema has accepted the log. */
function lint(files, args, options?) {
  const { status, stdout, stderr } = folderWith(files).run([...SARIF, ...args], options);
  const log = JSON.parse(stdout);
  expect(isValid(log), ajv.errorsText(isValid.errors)).toBe(true);
  expect(log.runs).toHaveLength(1);
  return { status, stderr, log, ...log.runs[0] };
}

test("a report has its rule, its message, its file as a URI, and its range", () => {
  const { status, results, tool, log } = lint({ "my units/#1 é.inc": WRONG }, ["."]);
  expect(status).toBe(1);
  expect(results).toEqual([
    {
      ruleId: "type-prefix",
      ruleIndex: expect.any(Number),
      level: "warning",
      message: { text: "Type 'Parcel' should start with 'T': 'TParcel'." },
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: "my%20units/%231%20%C3%A9.inc" },
            region: { startLine: 2, startColumn: 11, endLine: 2, endColumn: 17 },
          },
        },
      ],
    },
  ]);
  expect(tool.driver.rules[results[0].ruleIndex].id).toBe("type-prefix");
  expect(tool.driver).toMatchObject({
    name: "prettier-pascal",
    version: require("../../package.json").version,
  });

  results[0].locations[0].physicalLocation.region.startLine = 0;
  expect(isValid(log)).toBe(false);
});

test("every rule that ran is described", () => {
  const files = { "Conventions.pas": readFileSync("tests/lint/conventions.pas") };
  const { tool, results } = lint(files, ["--strict", "--no-rule", "unit-name", "."]);
  const { rules } = tool.driver;
  expect(rules.map(({ id }) => id)).toEqual(
    RULES.map(({ id }) => id).filter((id) => id !== "unit-name"),
  );
  expect(results.length).toBeGreaterThan(1);
  for (const { ruleId, ruleIndex } of results) expect(rules[ruleIndex].id).toBe(ruleId);
});

test("a clean project gets a log with no results, which closes its old reports", () => {
  expect(lint({ "P.dpr": TIDY }, ["--quiet", "."])).toMatchObject({
    status: 0,
    results: [],
    invocations: [{ executionSuccessful: true }],
  });
});

test("errors are in the log too, beside the reports on other files", () => {
  const run = lint({ "a.pas": BROKEN, "b.inc": WRONG }, [".", "missing"]);
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining("a.pas:3:8:") });
  expect(run.results).toHaveLength(1);
  const [{ executionSuccessful, toolExecutionNotifications }] = run.invocations;
  expect(executionSuccessful).toBe(false);
  expect(toolExecutionNotifications.map(({ message }) => message.text)).toEqual([
    expect.stringContaining('"missing"'),
    expect.stringMatching(/^a\.pas:3:8: /),
  ]);
});

test("standard input, in ANSI", () => {
  const input = Buffer.from("type Größe = record end;", "latin1");
  const { results } = lint({}, ["--stdin-filepath", "a.inc"], { input });
  expect(results[0].message.text).toContain("'Größe'");
});

test.each([
  [["--output-format", "sarif", "."], /only with --lint/],
  [["--lint", "--output-format", "xml", "."], /text or sarif/],
])("%j is an error", (args, message) => {
  expect(folderWith().run(args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
