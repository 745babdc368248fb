import { parse } from "yaml";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BROKEN, folderWith, ROOT } from "./support.js";

const UNIT = [
  "unit Depot;",
  "interface",
  "type",
  "  Parcel = record end;",
  "  Crate = record end;",
  "const MAX_LOAD = 1;",
  "implementation",
  "end.\n",
].join("\n");

/** `LINE RULE` for each report. */
const reports = ({ stdout }) =>
  [...stdout.matchAll(/:(\d+):\d+: .* \[(.*)\]$/gm)].map(([, line, rule]) => `${line} ${rule}`);

test("prints a line for each report, exits with 1, and changes nothing", () => {
  const folder = folderWith({ "src/Depot.pas": UNIT, "src/Clean.dpr": "begin   end." });
  const { status, stdout, stderr } = folder.run(["--lint", "."]);
  expect(stdout).toBe(
    "src/Depot.pas:4:3: Type 'Parcel' should start with 'T': 'TParcel'. [type-prefix]\n" +
      "src/Depot.pas:5:3: Type 'Crate' should start with 'T': 'TCrate'. [type-prefix]\n",
  );
  expect(stderr).toMatch(/^2 reports in 1 file, 1 file clean in [\d.]+ s\.\n$/);
  expect(status).toBe(1);
  expect(folder.text("src/Depot.pas")).toBe(UNIT);
  expect(folder.run(["--lint", "--quiet", "."])).toMatchObject({ stdout, stderr: "" });
  expect(folder.run(["--lint", "src/Clean.dpr"])).toMatchObject({ status: 0, stdout: "" });
});

describe("flags", () => {
  const folder = folderWith({ "Depot.pas": UNIT });

  test.each([
    ["--strict", ["4 type-prefix", "5 type-prefix", "6 constant-case"]],
    ["--rule constant-case --no-rule type-prefix", ["6 constant-case"]],
    ["--strict --no-rule constant-case --no-rule type-prefix", []],
    ["--strict --lines 5:6", ["5 type-prefix", "6 constant-case"]],
  ])("%s", (flags, expected) => {
    expect(reports(folder.run(["--lint", ...flags.split(" "), "Depot.pas"]))).toEqual(expected);
  });

  test.each([
    ["--lint --rule type-prefx", /Did you mean type-prefix\? The rules are unit-name, .*form-name/],
    ["--lint --no-rule constructor", /no rule "constructor"/],
    ["--strict", /need --lint/],
    ["--lint --write", /only reports/],
  ])("%s is an error", (flags, message) => {
    const stderr = expect.stringMatching(message);
    expect(folder.run([...flags.split(" "), "."])).toMatchObject({ status: 2, stdout: "", stderr });
    expect(folder.text("Depot.pas")).toBe(UNIT);
  });
});

test("a file that does not parse is an error, and the rest are checked", () => {
  const result = folderWith({ "Broken.dpr": BROKEN, "Depot.pas": UNIT }).run(["--lint", "."]);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("Broken.dpr:3:8:") });
  expect(reports(result)).toHaveLength(2);
});

test("ignore files hold, even for a file that is named", () => {
  const folder = folderWith({ "Depot.pas": UNIT, ".prettierignore": "Depot.pas" });
  expect(folder.run(["--lint", "Depot.pas"])).toMatchObject({ status: 0, stdout: "" });
  const piped = folder.run(["--lint", "--stdin-filepath", "Depot.pas"], { input: UNIT });
  expect(piped).toMatchObject({ status: 0, stdout: "" });
});

test("standard input has a file's name only if it is given one", () => {
  const run = (...args) => reports(folderWith().run(["--lint", ...args], { input: UNIT }));
  expect(run("-")).toEqual(["4 type-prefix", "5 type-prefix"]);
  expect(run("--stdin-filepath", "Store.pas")).toContain("1 unit-name");
});

test.each([
  ["UTF-8 with a mark", "utf8", "\ufeff"],
  ["UTF-16", "utf16le", "\ufeff"],
  ["ANSI", "latin1", ""],
])("reads %s", (_, encoding, mark) => {
  const folder = folderWith({ "a.inc": Buffer.from(`${mark}type Größe = 0..9;\r\n`, encoding) });
  expect(folder.run(["--lint", "a.inc"]).stdout).toBe(
    "a.inc:1:6: Type 'Größe' should start with 'T': 'TGröße'. [type-prefix]\n",
  );
});

test("--changed-since reports on changed lines, and on all of a new file", () => {
  const folder = folderWith({ "Depot.pas": UNIT, "Old.inc": "type Old = 0..9;" });
  const git = (...args) =>
    folder.must("git", ["-c", "user.name=a", "-c", "user.email=a@b", ...args]);
  git("init");
  git("add", ".");
  git("commit", "-m", "Start");
  expect(folder.run(["--lint", "--changed-since", "HEAD"])).toMatchObject({
    status: 0,
    stdout: "",
  });

  folder.write("Depot.pas", UNIT.replace("Crate", "Drum"));
  folder.write("New.inc", "type Fresh = 0..9;");
  const result = folder.run(["--lint", "--changed-since", "HEAD"]);
  expect(reports(result)).toEqual(["5 type-prefix", "1 type-prefix"]);
});

test("the pre-commit hook's command fails on a report", () => {
  const hooks = parse(readFileSync(`${ROOT}.pre-commit-hooks.yaml`, "utf8"));
  const { entry } = hooks.find(({ id }) => id === "prettier-pascal-lint");
  const [program, ...flags] = entry.split(" ");
  expect(program).toBe("prettier-pascal");
  const result = folderWith({ "Depot.pas": UNIT }).run([...flags, "Depot.pas"]);
  expect([result.status, reports(result).length]).toEqual([1, 2]);
});
