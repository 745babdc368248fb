// What `--init` has noticed, but leaves to the user to decide. Each function gives one paragraph, or "".
import { count } from "../report/report.js";
import { patternFor, type Survey } from "./survey.js";

export function thirdPartyAdvice({ thirdParty }: Survey): string {
  if (thirdParty.length === 0) return "";
  return [
    "These folders seem to hold other people's code. To leave them as they are,",
    "copy their lines into .prettierignore:",
    "",
    ...thirdParty.flatMap(({ path, reason, fileCount }) => [
      `# ${count(fileCount, "file")}. Listed because ${reason}.`,
      `${patternFor(path)}/`,
    ]),
  ].join("\n");
}

export function encodingAdvice({ doubleByte }: Survey, command: string): string {
  const guesses = [...doubleByte].sort(([, a], [, b]) => b.length - a.length);
  if (guesses.length === 0) return "";
  return [
    "Some files seem to be in a double-byte encoding:",
    ...guesses.map(
      ([name, files]) => `  ${name}: ${count(files.length, "file")}, such as ${files[0]}`,
    ),
    "If so, record it before you format:",
    `  ${command} --init --encoding ${guesses[0][0]}`,
    'That holds for every ANSI file. If only some are in it, set "pascalEncoding" for',
    'those under "overrides" in the configuration.',
  ].join("\n");
}
