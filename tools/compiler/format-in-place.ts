import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { DEFAULT_STYLE, type Style } from "../../src/format/format-code.js";
import { format } from "../../src/format/format.js";
import { readBytes } from "./units.js";

const STYLE: Style = { ...DEFAULT_STYLE, pascalNameCase: "declared" };
const BYTE_ORDER_MARK = /^\xef\xbb\xbf/;

/** Paths are relative to the folder. */
export function formatInPlace(
  folder: string,
  files: Iterable<string>,
): { changedFiles: number; refusals: string[] } {
  const refusals: string[] = [];
  let changedFiles = 0;
  for (const file of files) {
    const input = readBytes(join(folder, file));
    const mark = BYTE_ORDER_MARK.exec(input)?.[0] ?? "";
    try {
      const output = mark + format(input.slice(mark.length), "pascal", STYLE).text;
      writeFileSync(join(folder, file), output, "latin1");
      if (output !== input) changedFiles++;
    } catch (error) {
      refusals.push(`${file}: refused: ${(error as Error).message}`);
    }
  }
  return { changedFiles, refusals };
}
