import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { folderWith } from "./support.js";

const LOST_BEGIN = "begin\n  if Ready then\n    Start;\n  end;\n  Seal;\nend.\n";
const BROKEN_BRANCH = "begin\n{$IFDEF OLD}\n  X := ;\n{$ENDIF}\nend.\n";

test("an error's second place follows it, indented, for --lint too", () => {
  const folder = folderWith({ "a.pas": LOST_BEGIN });
  for (const flag of ["--check", "--lint"]) {
    const { status, stderr } = folder.run([flag, "a.pas"]);
    expect(status).toBe(2);
    expect(stderr.split("\n").filter((line) => line.includes("a.pas"))).toEqual([
      "[error] a.pas:2:16: The 'end' on line 4 has no 'begin'. By the indentation, one is missing here, before line 3.",
      "  a.pas:4:3: This 'end' has no 'begin'.",
    ]);
    expect(stderr).toMatch(/^> 2 \|[^]*^> 4 \|/m);
  }
});

test("under --check, only a file that differs is labelled [warn]", () => {
  const folder = folderWith({ "a.pas": BROKEN_BRANCH, "b.pas": "begin  end." });
  const { stderr } = folder.run(["--check", "."]);
  expect(stderr).toMatch(/^\[note\] a.pas:3:8: Expected .* kept as written\.$/m);
  expect(stderr.match(/^\[warn\].*/gm)).toEqual(["[warn] b.pas"]);
  expect(stderr).toMatch(/1 file would change, 1 unchanged, 1 warning in/);
});

test("advice about encodings comes only where another one would parse", () => {
  // The second byte of マ is a closing brace.
  const folder = folderWith({
    "misread.pas": iconv.encode("{ マ no code }\nbegin end.\n", "shift_jis"),
    "broken.pas": iconv.encode("// マ\nbegin A := ; end.\n", "shift_jis"),
  });
  const { stderr } = folder.run(["--check", "."]);
  expect(stderr).toMatch(/misread.pas:1:.* It parses as shift_jis\..* --encoding\.$/m);
  expect(stderr).toMatch(/broken.pas:2:12: Expected an expression but found ';'\.$/m);
});
