// What to do with a file, from the command line and its configuration files.
import { dirname, extname } from "node:path";
import { EXTENSIONS } from "../format/format.js";
import { printsCode, type Request } from "./request/arguments.js";
import type { LineChoice } from "./jobs/chosen-lines.js";
import { Failure } from "../workspace/failure.js";
import { nameOf, type FoundFile } from "../workspace/find-files.js";
import { isForm } from "../workspace/forms.js";
import { Revision } from "../workspace/git/revision.js";
import type { OnHint } from "../workspace/hints.js";
import type { Job } from "./jobs/job.js";
import { Project } from "../workspace/configuration/project.js";

const PROJECT_FILES = [".dproj", ".groupproj", ".bdsproj", ".bpg", ".lpi", ".lpk", ".lpg"];

export class Planner {
  private readonly project: Project;
  private readonly revision: Revision | undefined;

  constructor(
    private readonly request: Request,
    private readonly onHint: OnHint,
  ) {
    this.revision = request.changedSince ? new Revision(request.changedSince) : undefined;
    this.project = new Project({ ...request, asksGit: this.revision !== undefined }, onHint);
  }

  /**
   * Someone who named an ignored file, or a folder with no others, is told why nothing happens.
   * It throws for a bad revision, before any file is written.
   */
  ignoredAmong(files: FoundFile[]): Set<FoundFile> {
    const ignored = new Set<FoundFile>();
    const causes = new Set<string>();
    for (const file of files) {
      const cause = this.whatIgnores(file);
      if (cause === undefined) continue;
      ignored.add(file);
      if (file.isNamed)
        this.onHint(`${nameOf(file.path)}: Skipped, since it is ignored by ${cause}.`);
      else causes.add(cause);
    }
    if (ignored.size === files.length && causes.size > 0)
      this.onHint(`Every file that was found is ignored by ${[...causes].join(" or ")}.`);
    return ignored;
  }

  /** Those that `--changed-since` leaves out. */
  unchangedAmong(files: FoundFile[]): Set<FoundFile> {
    // A file that was named still gets a job, so that naming one that is not Pascal is an error.
    return new Set(files.filter((file) => this.revision?.isUnchanged(file) && !file.isNamed));
  }

  /** Gives no job for a file that a search found, and that is configured as another language. */
  async jobFor(file: FoundFile): Promise<Job | undefined> {
    const { request } = this;
    const { path, size, isNamed } = file;
    const { language, parser, options } = await this.project.settingsOf(path);
    if (language === undefined) {
      if (isNamed) throw new Failure(whyNotPascal(path, parser));
      return undefined;
    }
    const isLeftOut = request.requireConfig && !(await this.project.configurationOf(path));
    return {
      path,
      name: nameOf(path),
      size,
      language,
      options,
      encoding: options.pascalEncoding,
      only: isLeftOut ? { lines: [] } : this.linesOf(file),
      lint: request.lint && {
        ...request.lint,
        hasFileName: !request.readsStdin || request.stdinPath !== undefined,
      },
      wantsOutput: request.write || printsCode(request),
      wantsDiff: request.diff,
    };
  }

  private whatIgnores(file: FoundFile): string | undefined {
    const ignoreFile = this.project.ignoredBy(file.path);
    if (ignoreFile !== undefined) return nameOf(ignoreFile);
    return this.revision?.isIgnored(file) ? "git" : undefined;
  }

  private linesOf(file: FoundFile): LineChoice | undefined {
    if (this.request.lines) return { lines: this.request.lines };
    const originals = this.revision?.originalsOf(file) ?? [];
    return originals.length > 0 ? { originals } : undefined;
  }
}

function whyNotPascal(path: string, parser: unknown): string {
  if (parser) return `Its configuration gives it the parser "${parser}", which is not for Pascal.`;
  const extension = extname(path).toLowerCase();
  if (PROJECT_FILES.includes(extension)) {
    return (
      "Not a Pascal file, but the IDE's project file. To format the project, name the folder " +
      `that holds its units, such as "${nameOf(dirname(path))}".`
    );
  }
  if (isForm(path))
    return "Not a Pascal file, but a form, which the IDE writes. Name its unit, the .pas file.";
  const extensions = Object.values(EXTENSIONS).flat().join(" ");
  return `Not a Pascal file (${extensions}). For another extension, set "parser": "pascal" in .prettierrc.`;
}
