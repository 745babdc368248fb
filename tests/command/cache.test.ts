import { execFile } from "node:child_process";
import { existsSync, readdirSync, rmSync, utimesSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Cache } from "../../src/command/jobs/cache.js";
import { runJob } from "../../src/command/jobs/job.js";
import { DEFAULT_OPTIONS } from "../../src/workspace/options.js";
import { BROKEN, COMMAND_LINE, each, folderWith, MESSY, TIDY } from "./support.js";

const CACHE = ["--cache", "--cache-location", "cache.json"];
const WARNED = "begin\n{$IFDEF A}\n  not Pascal at all ) ;\n{$ENDIF}\nend.\n";

/** A verdict that no run would reach shows that a later run took it from the cache. */
function swapVerdicts(folder) {
  const other = { unchanged: "different", different: "unchanged" };
  folder.write(
    "cache.json",
    folder.text("cache.json").replace(/unchanged|different/g, (status) => other[status]),
  );
}

const withoutTime = ({ status, stdout, stderr }) => ({
  status,
  stdout,
  stderr: stderr.replace(/ in [\d.]+ s/, ""),
});

describe("a file is not formatted again", () => {
  function primed(...flags) {
    const folder = folderWith({ "clean.pas": TIDY });
    expect(folder.listed(...CACHE, ...flags, ".")).toEqual([]);
    swapVerdicts(folder);
    return folder;
  }

  test("if only its time has changed", () => {
    const folder = primed();
    utimesSync(folder.path("clean.pas"), 1, 1);
    expect(folder.listed(...CACHE, ".")).toEqual(["clean.pas"]);
  });

  test("after --write has formatted it", () => {
    const folder = folderWith({ "a.pas": MESSY });
    folder.run([...CACHE, "--write", "."]);
    swapVerdicts(folder);
    expect(folder.listed(...CACHE, ".")).toEqual(["a.pas"]);
  });

  test.each([
    ["its bytes change", { "clean.pas": TIDY.replace("B", "C") }, []],
    ["a flag changes", {}, ["--print-width", "90"]],
    ["its .prettierrc changes", { ".prettierrc": "pascalEncoding: gbk" }, []],
    ["its .editorconfig changes", { ".editorconfig": "[*]\nmax_line_length = 90" }, []],
  ])("until %s", (_, files, flags) => {
    const folder = primed();
    for (const [name, content] of Object.entries(files)) folder.write(name, content);
    expect(folder.listed(...CACHE, ...flags, ".")).toEqual([]);
  });

  test("until its time changes, under --cache-strategy metadata", () => {
    const flags = ["--cache-strategy", "metadata"];
    const folder = primed(...flags);
    expect(folder.listed(...CACHE, ...flags, ".")).toEqual(["clean.pas"]);
    utimesSync(folder.path("clean.pas"), 1, 1);
    expect(folder.listed(...CACHE, ...flags, ".")).toEqual([]);
  });

  test("until our version changes", async () => {
    const folder = folderWith({ "a.pas": TIDY });
    const job = {
      path: folder.path("a.pas"),
      name: "a.pas",
      size: 1,
      language: "pascal",
      options: DEFAULT_OPTIONS,
    };
    const formattedBy = [];
    for (const version of ["1.0.0", "1.0.0", "1.0.1"]) {
      const cache = new Cache(
        { location: folder.path("cache.json"), strategy: "content" },
        version,
      );
      await cache.outcomeOf(job, (given) => (formattedBy.push(version), runJob(given)));
      cache.save(expect.unreachable);
    }
    expect(formattedBy).toEqual(["1.0.0", "1.0.1"]);
  });

  test("unless --cache is left out", () => {
    expect(primed().listed("--cache-location", "cache.json", ".")).toEqual([]);
  });
});

test("each mode says what it says without a cache, warnings and errors included", () => {
  const files = {
    "a.pas": TIDY,
    "b.pas": MESSY,
    "c.pas": BROKEN,
    "d.pas": WARNED,
    "e.pas": "type A = class end;",
  };
  const [plain, cached] = [folderWith(files), folderWith(files)];
  expect(plain.run(["--check", "."]).stderr).toMatch(/c\.pas:3:8: [^]*d\.pas:\d+:/);
  const modes = [
    ["--check", "-q", "."],
    ["--check", "."],
    ["--diff", "."],
    ["."],
    ["--lint", "."],
    ["--lint", "--no-rule", "type-prefix", "."],
    ["--check", "--lines", "1", "b.pas"],
    ["--write", "."],
    ["--check", "."],
  ];
  for (const args of modes) {
    const expected = withoutTime(plain.run(args));
    expect(withoutTime(cached.run([...CACHE, ...args])), args.join(" ")).toEqual(expected);
  }
  expect(cached.text("b.pas")).toBe(TIDY);
});

test.each([
  ["cut short", (text) => text.slice(0, 40)],
  ["no object", () => "null"],
  ["of another shape", (text) => text.replace('"messages":[]', '"messages":7')],
])("a cache that is %s is no error, and is written anew", (_, damage) => {
  const folder = folderWith({ "a.pas": MESSY });
  folder.listed(...CACHE, ".");
  const sound = folder.text("cache.json");
  folder.write("cache.json", damage(sound));
  expect(folder.run(["-l", ...CACHE, "."])).toMatchObject({
    status: 1,
    stdout: "a.pas\n",
    stderr: "",
  });
  expect(folder.text("cache.json")).toBe(sound);
});

test("a cache that cannot be written is only a warning", () => {
  const folder = folderWith({ "a.pas": TIDY, "a-file": "" });
  expect(folder.run(["--check", "--cache", "--cache-location", "a-file/cache", "."])).toMatchObject(
    {
      status: 0,
      stderr: expect.stringContaining("a-file/cache: Cannot save the cache"),
    },
  );
});

test("runs at once leave a whole cache, and nothing else", async () => {
  const names = ["a.pas", "b.pas", "c.pas", "d.pas"];
  const folder = folderWith(each(names, TIDY));
  const [program, ...args] = COMMAND_LINE;
  const start = (name) =>
    new Promise((done) =>
      execFile(program, [...args, "-l", ...CACHE, name], { cwd: folder.root }, (error, _, stderr) =>
        done([error, stderr]),
      ),
    );
  expect(await Promise.all(names.map(start))).toEqual(names.map(() => [null, ""]));
  expect(names).toEqual(expect.arrayContaining(Object.keys(JSON.parse(folder.text("cache.json")))));
  expect(readdirSync(folder.root).sort()).toEqual([...names, "cache.json"].sort());
});

test("it keeps the files that another run checked, until they are gone", () => {
  const folder = folderWith(each(["a.pas", "b.pas", "c.pas"], TIDY));
  folder.listed(...CACHE, "a.pas", "b.pas");
  rmSync(folder.path("b.pas"));
  folder.listed(...CACHE, "c.pas");
  expect(Object.keys(JSON.parse(folder.text("cache.json")))).toEqual(["a.pas", "c.pas"]);
});

describe("the cache goes", () => {
  test("into node_modules, if the project has that", () => {
    const folder = folderWith({ "a.pas": TIDY, "node_modules/.keep": "" });
    folder.listed("--cache", ".");
    expect(existsSync(folder.path("node_modules/.cache/prettier-pascal/cache.json"))).toBe(true);
  });

  test("outside any other project", () => {
    const [folder, caches] = [folderWith({ "a.pas": TIDY }), folderWith()];
    folder.run(["--check", "--cache", "."], { env: { XDG_CACHE_HOME: caches.root } });
    expect(readdirSync(folder.root)).toEqual(["a.pas"]);
    expect(readdirSync(caches.path("prettier-pascal"))).toHaveLength(1);
  });

  test("into a folder that is named", () => {
    const folder = folderWith({ "a.pas": TIDY, "build/.keep": "" });
    folder.listed("--cache", "--cache-location", "build", ".");
    expect(existsSync(folder.path("build/prettier-pascal.json"))).toBe(true);
  });
});

test.each([
  [["--cache", "--cache-location", "a.pas", "."], /would overwrite a\.pas/],
  [["--cache-strategy", "content", "."], /only with --cache/],
  [["--cache", "--cache-strategy", "size", "."], /content or metadata/],
  [["--cache", "-"], /standard input/],
])("%j is an error", (args, message) => {
  const folder = folderWith({ "a.pas": MESSY });
  expect(folder.run(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(folder.text("a.pas")).toBe(MESSY);
});
