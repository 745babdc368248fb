import { expect, test } from "vitest";
import { formatText } from "../support/format.js";

const numbers = Array.from({ length: 300 }, (_, index) => 10_000_000 + index).join(", ");
const lengths = (text) => text.split("\n").map((line) => line.length);

test.each([1001, 5000, Infinity])("a width of %d wraps at column 1,000", async (printWidth) => {
  const input = `const Table: array[1..300] of Integer = (${numbers});\n`;
  const output = await formatText(input, { printWidth });
  expect(output).toBe(await formatText(input, { printWidth: 1000 }));
  expect(Math.max(...lengths(output))).toBeGreaterThan(990);
  expect(Math.max(...lengths(output))).toBeLessThanOrEqual(1000);
});

test("code is not joined so far that the comment after it passes Delphi's limit", async () => {
  const values = numbers.split(", ").slice(0, 98).join(",\n");
  const input = `Run(${values}); // ${"word ".repeat(20)}\n`;
  const output = await formatText(input, { printWidth: Infinity });
  expect(Math.max(...lengths(output))).toBeLessThanOrEqual(1023);
  expect(await formatText(output, { printWidth: Infinity })).toBe(output);
});

test("a continued comment is indented by tabs as far as its code, and then by spaces", async () => {
  const input = "begin\nRun; // one\n     // two\nend.\n";
  const output = await formatText(input, { useTabs: true, tabWidth: 4 });
  expect(output).toBe("begin\n\tRun; // one\n\t     // two\nend.\n");
  expect(await formatText(output, { useTabs: true, tabWidth: 4 })).toBe(output);
});

test.each([
  ["a comment", `// ${"x".repeat(1000)}`],
  ["the line that continues a comment", `// one\n${" ".repeat(40)}// ${"x".repeat(1000)}`],
])("%s is not padded past Delphi's limit", async (_, comment) => {
  const lines = [
    ["Open;", comment],
    ["Close;", "// two"],
    ["Load(Parcel, Carrier, Depot);", "// three"],
  ];
  const output = await formatText(lines.map(([code, end]) => code.padEnd(40) + end).join("\n"));
  expect(output).toMatch(/^Open; \/\/[^]*^Close; {24}\/\/ two/m);
  expect(Math.max(...lengths(output))).toBeLessThanOrEqual(1023);
  expect(await formatText(output)).toBe(output);
});

test("cells are not padded so far that a comment passes Delphi's limit", async () => {
  const table = (length) => `const A: T = (\n    1, 2, // ${"x".repeat(length)}\n10000, 3);\n`;
  expect(await formatText(table(1006))).toContain("\n        1, 2, //");
  expect(await formatText(table(1007))).toContain("\n    1, 2, //");
});
