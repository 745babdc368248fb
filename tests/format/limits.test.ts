import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { formatText, refusalOf } from "../support/format.js";
import { limitInputs } from "../support/limit-inputs.js";

function prettier(input) {
  const command = [
    "node_modules/prettier/bin/prettier.cjs",
    "--plugin=./dist/index.js",
    "--no-config",
    "--stdin-filepath=sample.pas",
  ];
  return spawnSync(process.execPath, ["--max-old-space-size=1024", ...command], {
    input,
    encoding: "utf8",
    maxBuffer: 1 << 26,
  });
}

test.each(Object.entries(limitInputs))("formats %s in a 1 GB heap", (_, generate) => {
  const input = generate();
  const { status, stdout, stderr } = prettier(input);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout.replace(/\s/g, "") === input.replace(/\s/g, "")).toBe(true);
  expect(/\w:?=|=\w/.test(stdout), "a line was passed through").toBe(false);
  expect(stdout.split("\n").filter((line) => line.length > 90)).toEqual([]);
});

const nested = {
  blocks: (depth) => `begin ${"begin ".repeat(depth)}${"end ".repeat(depth)}end.`,
  "if statements with blocks": (depth) =>
    `begin ${"if A then begin ".repeat(depth)}${"end ".repeat(depth)}end.`,
  "if statements": (depth) => `begin ${"if A then ".repeat(depth)}B end.`,
  parentheses: (depth) => `begin A := ${"(".repeat(depth)}1${")".repeat(depth)} end.`,
  calls: (depth) => `begin ${"F(".repeat(depth)}1${")".repeat(depth)} end.`,
  records: (depth) =>
    `program P; var A: ${"record A: ".repeat(depth)}Byte${" end".repeat(depth)}; begin end.`,
  routines: (depth) =>
    `program P; ${"procedure A; ".repeat(depth + 1)}${"begin end; ".repeat(depth + 1)}begin end.`,
  conditionals: (depth) => `begin ${"{$IFDEF A} ".repeat(depth)}B${" {$ENDIF}".repeat(depth)} end.`,
};

describe.each(Object.entries(nested))("nested %s", (_, generate) => {
  test("format at depth 200", async () => {
    const input = generate(200);
    expect((await formatText(input)).replace(/\s/g, "")).toBe(input.replace(/\s/g, ""));
  });

  test.each([201, 20_000])("are refused at depth %i", async (depth) => {
    expect((await refusalOf(generate(depth))).message).toContain("limit of 200");
  });
});

test.each([
  ["nesting", () => nested.blocks(201), "limit of 200"],
  ["size", () => `begin\n${"A := 1;\n".repeat(2_700_000)}end.`, "limit of 20 MB"],
])("Prettier exits with 2 over the %s limit", (_, generate, message) => {
  const { status, stdout, stderr } = prettier(generate());
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(message);
});
