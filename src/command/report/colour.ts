// A diff in git's colours.

const BOLD = 1;
const COLOURS: Record<string, number | undefined> = { "-": 31, "+": 32, "@": 36 };

/** By the convention of no-color.org, any value but an empty one turns colour off. */
export function showsColour({ isTTY }: NodeJS.WriteStream): boolean {
  return isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

/** Takes one file's unified diff in any encoding that keeps ASCII as it is, and gives the same. */
export function coloured(diff: Uint8Array): Buffer {
  const lines = Buffer.from(diff).toString("latin1").split("\n");
  const painted = lines.map((line, index) => {
    // The first two lines name the file.
    const code = index < 2 ? BOLD : COLOURS[line[0]];
    return code === undefined
      ? line
      : line.replace(/\r?$/, "\x1b[0m$&").replace(/^/, `\x1b[${code}m`);
  });
  return Buffer.from(painted.join("\n"), "latin1");
}
