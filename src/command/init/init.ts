// `--init` sets up the project in the working folder. It only ever adds to the files that are there.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Request } from "../request/arguments.js";
import { gitRootOf } from "../../workspace/folders.js";
import { Project } from "../../workspace/configuration/project.js";
import { isFile, readTextFile } from "../../workspace/configuration/text-file.js";
import type { Report } from "../report/report.js";
import { encodingAdvice, thirdPartyAdvice } from "./advice.js";
import { setUpConfiguration, type Say } from "./configuration.js";
import { commandName, nextSteps } from "./next-steps.js";
import { surveyProject, type Additions } from "./survey.js";
import { writeText } from "./write-text.js";

/** For each reason. More would push the advice off the screen. */
const MOST_PATTERNS_SHOWN = 5;

export async function initialise(request: Request, report: Report): Promise<void> {
  const say = (line: string): void => void (request.quiet || process.stdout.write(`${line}\n`));
  const project = new Project(request, (message) => report.hint(message));
  // A fault in the configuration must stop us before anything is written.
  await project.settingsOf(resolve("unit.pas"));
  const survey = await surveyProject(project, (message) => report.hint(message));

  const toCommit = [await setUpConfiguration(request.options, say), ".prettierignore"];
  addPatterns(".prettierignore", survey.exclusions, say);
  if (isUtf16(".prettierignore"))
    say("  Before you run prettier itself, save .prettierignore as UTF-8.");
  const isInRepository = gitRootOf(resolve()) !== undefined;
  if (isInRepository && isUtf16(".gitignore")) {
    report.hint(
      ".gitignore is in UTF-16, and git cannot read it, so git ignores nothing that it lists. " +
        "It was left as it is. Save it as UTF-8, and run --init again.",
    );
  } else if (isInRepository && existsSync("node_modules")) {
    if (!project.ignoredBy(`${resolve("node_modules")}/`)?.endsWith(".gitignore"))
      addPatterns(".gitignore", new Map([["Installed by npm.", ["node_modules/"]]]), say);
    if (existsSync(".gitignore")) toCommit.push(".gitignore");
  }
  for (const advice of [thirdPartyAdvice(survey), encodingAdvice(survey, commandName())])
    if (advice !== "") say(`\n${advice}`);
  say(nextSteps(toCommit, isInRepository));
}

function isUtf16(name: string): boolean {
  return isFile(name) && readTextFile(name).encoding.name === "UTF-16";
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
