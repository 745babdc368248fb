// Decides whether a merge crosses the commit that formatted the file, and formats its versions if so.
import { commonestLineEnd } from "../../text/line-ends.js";
import { detectEncoding } from "../../workspace/encoding/encoding.js";
import { isExemptByPragma } from "../../workspace/format-text.js";
import type { Options } from "../../workspace/options.js";
import type { Job } from "../jobs/job.js";
import { runAlone } from "../threads/run-alone.js";
import { mapVersions, mergedValue, type Versions } from "./versions.js";

export interface FormattedVersions {
  versions: Versions<Buffer>;
  /** Formats another text in the same way. Nothing, if that does not parse. */
  format(bytes: Buffer): Promise<Buffer | undefined>;
}

const LINE_END_NAMES: Record<string, Options["endOfLine"]> = {
  "\n": "lf",
  "\r\n": "crlf",
  "\r": "cr",
};

/** Nothing, unless one side is formatted, the base is not, and all three parse. */
export async function formattedVersions(
  files: Versions<Buffer>,
  job: Job,
): Promise<FormattedVersions | undefined> {
  const { options } = job;
  const textOf = (bytes: Buffer): string =>
    detectEncoding(bytes, options.pascalEncoding).decode(bytes);
  const sides = [files.ours, files.theirs];
  const optsOut = (side: Buffer): boolean =>
    isExemptByPragma(textOf(side), { ...options, requirePragma: false });
  if (sides.some(optsOut)) return undefined;

  // Git hands over the files as it stores them, which under `core.autocrlf` is with LF whatever
  // `endOfLine` says. So the versions' own line ends decide.
  const lineEndOf = (bytes: Buffer): Options["endOfLine"] =>
    LINE_END_NAMES[commonestLineEnd(textOf(bytes))];
  const endOfLine = mergedValue(mapVersions(files, lineEndOf));
  const format = formatter(job, endOfLine);

  // The commit that formats a file may add its pragma too, so only the formatted side needs one.
  const isFormatted = async (side: Buffer): Promise<boolean> => {
    if (textOf(side).trim() === "" || isExemptByPragma(textOf(side), options)) return false;
    const formatOwn = lineEndOf(side) === endOfLine ? format : formatter(job, lineEndOf(side));
    return (await formatOwn(side))?.equals(side) ?? false;
  };
  if (!(await isFormatted(files.ours)) && !(await isFormatted(files.theirs))) return undefined;

  const base = await format(files.base);
  if (!base || base.equals(files.base)) return undefined;
  const [ours, theirs] = [await format(files.ours), await format(files.theirs)];
  return ours && theirs && { versions: { base, ours, theirs }, format };
}

/** It formats each text only once. */
function formatter(job: Job, endOfLine: Options["endOfLine"]): FormattedVersions["format"] {
  const pragmas = { requirePragma: false, insertPragma: false, checkIgnorePragma: false };
  const options = { ...job.options, ...pragmas, endOfLine };
  const known = new Map<Buffer, Buffer | undefined>();
  return async (input) => {
    if (!known.has(input)) {
      const { output } = await runAlone({
        ...job,
        options,
        input,
        size: input.length,
        wantsOutput: true,
      });
      known.set(input, output && Buffer.from(output));
    }
    return known.get(input);
  };
}
