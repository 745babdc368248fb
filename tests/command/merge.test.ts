// The merge driver, as real git calls it.
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { COMMAND_LINE, folderWith, GIT_ENVIRONMENT, utf16 } from "./support.js";

const messy = (a = "1", c = "3") => `BEGIN\n A:=${a};\n B:=2;\n C:=${c};\nEND.\n`;
const tidy = (a = "1", c = "3") => `begin\n  A := ${a};\n  B := 2;\n  C := ${c};\nend.\n`;

const DRIVER = `${COMMAND_LINE.map((part) => `"${part}"`).join(" ")} --merge %O %A %B %P`;

/** On `main`, which holds `ours`. The branch `topic` holds `theirs`. A missing base is no file. */
function diverged({ base, ours, theirs, name = "Main.pas", files = {}, config = {} }) {
  const repository = folderWith({ ".gitattributes": "* merge=pascal\n", ...files });
  repository.git("init", "--initial-branch", "main");
  for (const [key, value] of Object.entries({ "merge.pascal.driver": DRIVER, ...config }))
    repository.git("config", key, value);
  const commit = (content) => {
    if (content !== undefined) repository.write(name, content);
    repository.git("add", "--force", ".");
    repository.git("commit", "--message", "Change");
  };
  commit(base);
  repository.git("switch", "--create", "topic");
  commit(theirs);
  repository.git("switch", "main");
  commit(ours);
  const tryGit = (...args) => repository.start("git", args, { env: GIT_ENVIRONMENT });
  return { ...repository, commit, tryGit };
}

function merged(versions) {
  const repository = diverged(versions);
  const { status, stderr } = repository.tryGit("merge", "--no-edit", "topic");
  const bytes = repository.bytes(versions.name ?? "Main.pas");
  return { status, stderr, bytes, text: String(bytes) };
}

/** What git makes of them by itself, apart from the labels. */
function expectPlainMerge(versions) {
  const plain = merged({ ...versions, files: { ...versions.files, ".gitattributes": "" } });
  expect(merged(versions)).toMatchObject({ status: plain.status, text: plain.text });
}

const ACROSS = { base: messy(), ours: tidy("7"), theirs: messy("1", "9") };

describe("once one side is formatted", () => {
  test("git alone finds a conflict", () => {
    expect(merged({ ...ACROSS, files: { ".gitattributes": "" } }).status).toBe(1);
  });

  test.each([
    ["ours", ACROSS],
    ["theirs", { ...ACROSS, ours: ACROSS.theirs, theirs: ACROSS.ours }],
    ["a file with spaces and quotes in its path", { ...ACROSS, name: "my units/Bob's $1 é.PAS" }],
    ["a file whose name starts with a dash", { ...ACROSS, name: "-old.pas" }],
  ])("a merge takes both edits: %s", (_, versions) => {
    expect(merged(versions)).toMatchObject({ status: 0, text: tidy("7", "9") });
  });

  test("so does a cherry-pick", () => {
    const repository = diverged(ACROSS);
    repository.git("cherry-pick", "topic");
    expect(repository.text("Main.pas")).toBe(tidy("7", "9"));
  });

  test("a rebase formats each commit, even where two edits add up to unformatted code", () => {
    const program = (name, last) => `var\n  ${name}: Byte;\n\nbegin\n  A;\n  B;\n${last}end.\n`;
    const repository = diverged({
      base: program("total", " C;\n"),
      ours: program("Total", "  C;\n"),
      theirs: program("total", " C;\n total:=1;\n"),
    });
    repository.git("switch", "topic");
    repository.commit(program("total", " C;\n total:=1;\n").replace("A;", "A( 2 );"));
    repository.git("rebase", "main");
    expect(repository.git("show", "HEAD~:Main.pas")).toBe(
      program("Total", "  C;\n  Total := 1;\n"),
    );
    expect(repository.text("Main.pas")).toBe(
      program("Total", "  C;\n  Total := 1;\n").replace("A;", "A(2);"),
    );
  });

  test("the path's configuration holds", () => {
    const overrides = [{ files: "wide/**", options: { tabWidth: 4 } }];
    const wide = (text) => text.replaceAll("  ", "    ");
    const files = { ".prettierrc": JSON.stringify({ overrides }) };
    const result = merged({ ...ACROSS, ours: wide(tidy("7")), name: "wide/a.pas", files });
    expect(result).toMatchObject({ status: 0, text: wide(tidy("7", "9")) });
  });

  test("the commit that formats a file may give it its pragma", () => {
    const pragma = "{ @format }\n\n";
    const files = { ".prettierrc": '{ "requirePragma": true }' };
    const result = merged({ ...ACROSS, ours: pragma + tidy("7"), files });
    expect(result).toMatchObject({ status: 0, text: pragma + tidy("7", "9") });
  });
});

const crlf = (text) => text.replaceAll("\n", "\r\n");
const saved = (save, { base, ours, theirs }) => ({
  base: save(base),
  ours: save(ours),
  theirs: save(theirs),
});

describe.each([
  ["UTF-8 with a byte order mark", (text) => Buffer.from(`\ufeff{ Größe }\n${text}`)],
  ["ANSI with CRLF", (text) => Buffer.from(crlf(`{ Größe }\n${text}`), "latin1")],
  ["UTF-16 with CRLF", (text) => utf16(crlf(`{ Größe 😀 }\n${text}`))],
  ["UTF-16, big-endian", (text) => utf16(`{ Größe }\n${text}`).swap16()],
  ["UTF-16 without a mark", (text) => Buffer.from(text, "utf16le")],
  // The second byte of this character is that of `}`.
  [
    "Shift-JIS, by pascalEncoding",
    (text) => iconv.encode(`{ マ }\n${text}`, "shift_jis"),
    "shift_jis",
  ],
])("in %s", (_, save, pascalEncoding) => {
  const files = { ".prettierrc": JSON.stringify({ pascalEncoding }) };

  test("a merge keeps the encoding and the line ends", () => {
    const result = merged({ ...saved(save, ACROSS), files });
    expect(result).toMatchObject({ status: 0, bytes: save(tidy("7", "9")) });
  });

  test("so does a true conflict", () => {
    const result = merged({ ...saved(save, { ...ACROSS, theirs: messy("8") }), files });
    const conflict = "<<<<<<< HEAD\n  A := 7;\n=======\n  A := 8;\n>>>>>>> topic\n";
    expect(result).toMatchObject({
      status: 1,
      bytes: save(tidy().replace("  A := 1;\n", conflict)),
    });
  });
});

describe("line ends and encodings that differ", () => {
  test("under core.autocrlf, git stores LF and checks out CRLF, whatever endOfLine says", () => {
    const files = { ".prettierrc": '{ "endOfLine": "crlf" }' };
    const repository = diverged({
      ...saved(crlf, ACROSS),
      files,
      config: { "core.autocrlf": "true" },
    });
    repository.git("merge", "--no-edit", "topic");
    expect(repository.git("show", "HEAD:Main.pas")).toBe(tidy("7", "9"));
    expect(repository.text("Main.pas")).toBe(crlf(tidy("7", "9")));
  });

  test("the commit that formats a file may convert its line ends", () => {
    const result = merged({ ...saved(crlf, ACROSS), ours: ACROSS.ours });
    expect(result).toMatchObject({ status: 0, text: tidy("7", "9") });
  });

  test("or save it as UTF-8", () => {
    const result = merged({ ...saved(utf16, ACROSS), ours: ACROSS.ours });
    expect(result).toMatchObject({ status: 0, text: tidy("7", "9") });
  });

  test("a byte order mark stays before a conflict in the first line", () => {
    const versions = saved((name) => `\ufeffunit ${name};\n`, {
      base: "A",
      ours: "B",
      theirs: "C",
    });
    expect(merged(versions).text).toMatch(/^\ufeff<{7} HEAD\nunit B;\n/);
  });

  test("UTF-16 and ANSI are a conflict, and a message says that ours was kept", () => {
    const ours = Buffer.from(`{ é }\n${tidy()}`, "latin1");
    expect(merged({ ...saved(utf16, ACROSS), ours })).toMatchObject({
      status: 1,
      bytes: ours,
      stderr: expect.stringMatching(/Main.pas: .*only our version/),
    });
  });
});

describe("git's plain merge is used", () => {
  test.each([
    ["if no side is formatted", { base: messy(), ours: messy("7"), theirs: messy("1", "9") }],
    ["if the base is formatted too", { base: tidy(), ours: tidy("7"), theirs: tidy("1", "9+1") }],
    ["if a side does not parse", { ...ACROSS, theirs: messy("1", "") }],
    ["if the base does not parse", { ...ACROSS, base: messy("1", "") }],
    ["if both sides add the file", { ours: tidy("7"), theirs: tidy("8+1") }],
    ["if the base is empty", { base: "", ours: tidy("7"), theirs: tidy("8+1") }],
    ["if a side is empty", { ...ACROSS, ours: "" }],
    ["for an ignored file", { ...ACROSS, files: { ".prettierignore": "Main.pas" } }],
    ["for a file that is not Pascal", { ...ACROSS, name: "notes.txt" }],
    [
      "without a pragma that is required",
      { ...ACROSS, files: { ".prettierrc": "requirePragma: true" } },
    ],
    [
      "if a side opts out",
      {
        ...ACROSS,
        theirs: `{ @noformat }\n${messy()}`,
        files: { ".prettierrc": "checkIgnorePragma: true" },
      },
    ],
    ["if the configuration is broken", { ...ACROSS, files: { ".prettierrc": "{ <<<<<<<" } }],
    ["for binary data", saved((text) => `\0\0\0${text}`, ACROSS)],
  ])("%s", (_, versions) => expectPlainMerge(versions));
});

describe("a true conflict", () => {
  const CONFLICT = { ...ACROSS, theirs: messy("8") };

  test("follows merge.conflictStyle and conflict-marker-size", () => {
    const files = { ".gitattributes": "*.pas merge=pascal conflict-marker-size=9\n" };
    const { text } = merged({ ...CONFLICT, files, config: { "merge.conflictStyle": "diff3" } });
    expect(text).toContain(
      "<<<<<<<<< HEAD\n  A := 7;\n||||||||| base\n  A := 1;\n=========\n  A := 8;\n>>>>>>>>> topic\n",
    );
  });

  test("stops a rebase, which goes on once it is resolved", () => {
    const repository = diverged({ ...CONFLICT, config: { "core.editor": "true" } });
    expect(repository.tryGit("rebase", "main", "topic").status).toBe(1);
    expect(repository.git("status", "--short")).toBe("UU Main.pas\n");
    expect(repository.text("Main.pas")).toContain(
      "<<<<<<< ours\n  A := 7;\n=======\n  A := 8;\n>>>>>>> theirs\n",
    );
    repository.write("Main.pas", tidy("15"));
    repository.git("add", ".");
    repository.git("rebase", "--continue");
    expect(repository.git("show", "topic:Main.pas")).toBe(tidy("15"));
  });

  test.each([
    [
      "the labels of a newer git",
      ["1a2b", "main", "3c4d (Fix it)"],
      /^<{7} main$[^]*^>{7} 3c4d \(Fix it\)$/m,
    ],
    ["its own for the placeholders that an older git leaves", ["%S", "%X", "%Y"], /^<{7} ours$/m],
  ])("has %s", (_, labels, markers) => {
    const folder = folderWith(CONFLICT);
    expect(folder.run(["--merge", "base", "ours", "theirs", "a.pas", ...labels]).status).toBe(1);
    expect(folder.text("ours")).toMatch(markers);
    expect([folder.text("base"), folder.text("theirs")]).toEqual([CONFLICT.base, CONFLICT.theirs]);
  });
});

test.each([
  [["base", "ours"], /takes BASE OURS THEIRS PATH/],
  [["base", "ours", "theirs", "a.pas", "--write"], /--merge .* only flags of style/],
  [["base", "ours", "missing", "a.pas"], /a\.pas: Cannot read the file/],
])("--merge %j is an error, and changes nothing", (args, message) => {
  const folder = folderWith(ACROSS);
  expect(folder.run(["--merge", ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(folder.text("ours")).toBe(ACROSS.ours);
});
