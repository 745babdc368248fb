import { expect, test } from "vitest";
import { DEFAULT_STYLE } from "../../src/format/format-code.js";
import { format } from "../../src/format/format.js";
import { formatText } from "../support/format.js";
import { snapshots } from "../support/snapshots.js";

test.each(snapshots.filter(({ name }) => name.endsWith(".iss")))(
  "no width makes a line of $name start with [ or #",
  ({ input }) => {
    const starts = (text) => text.match(/^[ \t]*[[#].*/gm);
    for (let printWidth = 1; printWidth <= 100; printWidth++) {
      expect(starts(format(input, "inno-setup", { ...DEFAULT_STYLE, printWidth }).text)).toEqual(
        starts(input),
      );
    }
  },
);

test("an include file with a [Code] line is a script", async () => {
  expect(await formatText("#define  A\n[code]\nvar A:Byte;\n", { filepath: "a.INC" })).toBe(
    "#define  A\n[code]\nvar\n  A: Byte;\n",
  );
});

test("a script without code is kept", async () => {
  const script = "\n[Setup]  \nAppName =  A\t\n\n\n; no line end";
  expect(await formatText(script, { filepath: "a.iss" })).toBe(script);
});

test("mixed line ends outside the code are kept", () => {
  const { text } = format(
    "[Setup]\nA=1\r[Code]\r\nvar A:Byte;\n\r\n[Files]\n",
    "inno-setup",
    DEFAULT_STYLE,
    "\r\n",
  );
  expect(text).toBe("[Setup]\nA=1\r[Code]\r\nvar\r\n  A: Byte;\n\r\n[Files]\n");
});

test("a Ctrl-Z directly after the last code stays there", () => {
  const script = "[Code]\nprocedure Run;\nbegin\nend;\x1a";
  expect(format(script, "inno-setup", DEFAULT_STYLE).text).toBe(script);
});
