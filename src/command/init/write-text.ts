import { existsSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { attempt, ConfigurationFailure, reasonOf } from "../../workspace/failure.js";
import { readFile, replaceFile } from "../../workspace/files.js";
import { nameOf } from "../../workspace/find-files.js";
import { readTextFile } from "../../workspace/configuration/text-file.js";

/** A file that exists keeps its encoding, unless that lacks a character of the new text. */
export function writeText(path: string, text: string): void {
  if (!existsSync(path))
    return attempt(`write ${path}`, () => writeFileSync(path, text, { flag: "wx" }));
  const { byteOrderMark, encoding } = readTextFile(path);
  const whole = byteOrderMark + text;
  const bytes = encoding.encode(whole);
  try {
    replaceFile(
      path,
      encoding.decode(bytes) === whole ? bytes : Buffer.from(whole),
      readFile(path),
    );
  } catch (error) {
    throw new ConfigurationFailure(`${nameOf(resolve(path))}: ${reasonOf(error)}`);
  }
}
