// `--merge`: a merge driver for git. Once one branch has formatted a file, each of its lines differs
// from the base, and any edit on another branch conflicts. With all three versions formatted, only
// the real edits differ.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { attempt, Failure, reasonOf } from "../../workspace/failure.js";
import { readFile } from "../../workspace/files.js";
import { Planner } from "../plan.js";
import { ExitCode, type Report } from "../report/report.js";
import type { Request } from "../request/arguments.js";
import type { MergeRequest } from "../request/merge-operands.js";
import { formattedVersions, type FormattedVersions } from "./formatted-versions.js";
import { mergeFile, type Merged } from "./merge-file.js";
import { comparable, mapVersions, type Versions } from "./versions.js";

/** As git expects, the result goes into the file of our version. */
export async function mergeVersions(request: Request, report: Report): Promise<ExitCode> {
  const merge = request.merge!;
  try {
    const files = mapVersions(merge.files, readFile);
    const formatted = await formattedIfDue(files, request, report);
    const { bytes, hasConflicts } = mergeLines(formatted?.versions ?? files, merge);
    // Two formatted edits need not add up to a formatted file, and the next commit of a rebase
    // finds this one as its formatted side.
    const result = hasConflicts ? bytes : ((await formatted?.format(bytes)) ?? bytes);
    attempt("write the result", () => writeFileSync(merge.files.ours, result));
    return hasConflicts ? ExitCode.Different : ExitCode.Clean;
  } catch (error) {
    throw new Failure(
      `${merge.path}: ${reasonOf(error)} Nothing was merged: the file holds only our version, without conflict markers.`,
    );
  }
}

/** Never throws. Git would report a conflict, and leave a file that shows none. */
async function formattedIfDue(
  files: Versions<Buffer>,
  request: Request,
  report: Report,
): Promise<FormattedVersions | undefined> {
  const { path } = request.merge!;
  try {
    const planner = new Planner(request, () => {});
    const file = { path: resolve(path), size: 0, isNamed: false };
    const job = planner.ignoredAmong([file]).has(file) ? undefined : await planner.jobFor(file);
    return job && (await formattedVersions(files, job));
  } catch (error) {
    report.hint(`${reasonOf(error)}\n${path} is merged without formatting.`);
    return undefined;
  }
}

function mergeLines(files: Versions<Buffer>, merge: MergeRequest): Merged {
  const { versions, restore } = comparable(files);
  const merged = mergeFile(versions, merge);
  return { ...merged, bytes: restore(merged.bytes) };
}
