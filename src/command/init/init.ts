// `--init` sets up the project in the working folder. It only ever adds to the files that are there.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Request } from "../request/arguments.js";
import { detectEncoding } from "../../workspace/encoding/encoding.js";
import { ConfigurationFailure, reasonOf } from "../../workspace/failure.js";
import { readFile } from "../../workspace/files.js";
import { nameOf, pascalFilesUnder } from "../../workspace/find-files.js";
import { gitRootOf } from "../../workspace/folders.js";
import { escapePattern } from "../../workspace/configuration/ignore-files.js";
import { Project } from "../../workspace/configuration/project.js";
import { readTextFile } from "../../workspace/configuration/text-file.js";
import type { Report } from "../report/report.js";
import { setUpConfiguration, type Say } from "./configuration.js";
import { reasonToExclude } from "./exclusions.js";
import { nextSteps } from "./next-steps.js";
import { writeText } from "./write-text.js";

/** Patterns for an ignore file, under the reason that they share. */
type Additions = Map<string, string[]>;

const TYPE_LIBRARIES = "*_TLB.pas";
/** For each reason. More would push the advice off the screen. */
const MOST_PATTERNS_SHOWN = 5;

export async function initialise(request: Request, report: Report): Promise<void> {
  const say = (line: string): void => void (request.quiet || process.stdout.write(`${line}\n`));
  const project = new Project(request, (message) => report.hint(message));
  // A fault in the configuration must stop us before anything is written.
  await project.settingsOf(resolve("unit.pas"));
  const exclusions = await findExclusions(project, report);

  const toCommit = [await setUpConfiguration(request.options, say), ".prettierignore"];
  addPatterns(".prettierignore", exclusions, say);
  const isInRepository = gitRootOf(resolve()) !== undefined;
  if (isInRepository && existsSync("node_modules")) {
    if (!project.ignoredBy(`${resolve("node_modules")}/`)?.endsWith(".gitignore"))
      addPatterns(".gitignore", new Map([["Installed by npm.", ["node_modules/"]]]), say);
    if (existsSync(".gitignore")) toCommit.push(".gitignore");
  }
  say(nextSteps(toCommit, isInRepository));
}

async function findExclusions(project: Project, report: Report): Promise<Additions> {
  const isWanted = (path: string): boolean =>
    !project.ignoredBy(path) && !project.ignoreFiles.isTakenBack(path);
  const additions: Additions = new Map();
  // One pattern, so that it covers the type libraries that are imported later.
  if (isWanted(resolve(TYPE_LIBRARIES.replace("*", "Any"))))
    additions.set("Generated: Delphi writes these units from type libraries.", [TYPE_LIBRARIES]);

  for (const path of pascalFilesUnder(resolve(), (message) => report.hint(message))) {
    if (/_TLB\.pas$/i.test(path) || !isWanted(path)) continue;
    try {
      const settings = await project.settingsOf(path);
      const bytes = readFile(path);
      const text = detectEncoding(bytes, undefined).decode(bytes);
      const reason = settings.language && reasonToExclude(path, text, settings);
      if (reason)
        additions.set(reason, [
          ...(additions.get(reason) ?? []),
          `/${escapePattern(nameOf(path))}`,
        ]);
    } catch (error) {
      if (error instanceof ConfigurationFailure) throw error;
      report.hint(`${nameOf(path)}: ${reasonOf(error)}`);
    }
  }
  return additions;
}

function addPatterns(name: string, additions: Additions, say: Say): void {
  const isNew = !existsSync(name);
  if (additions.size === 0 && !isNew) return say(`${name} needs nothing more.`);
  const old = isNew ? "" : readTextFile(name).text;
  const lineEnd = old.includes("\r\n") ? "\r\n" : "\n";
  const lines = [...additions].flatMap(([reason, patterns]) => [`# ${reason}`, ...patterns, ""]);
  const above = old === "" ? "" : old + lineEnd.repeat(old.endsWith("\n") ? 1 : 2);
  writeText(name, above + lines.join(lineEnd));
  say(isNew ? `Wrote ${name}:` : `Added to ${name}:`);
  for (const [reason, patterns] of additions) {
    say(`  # ${reason}`);
    for (const pattern of patterns.slice(0, MOST_PATTERNS_SHOWN)) say(`  ${pattern}`);
    if (patterns.length > MOST_PATTERNS_SHOWN)
      say(`  ... and ${patterns.length - MOST_PATTERNS_SHOWN} more`);
  }
}
