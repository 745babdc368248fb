// What `--init` finds out about the project's files.
import { resolve } from "node:path";
import { remember } from "../../remember.js";
import { escapePattern } from "../../workspace/configuration/ignore-files.js";
import type { Project } from "../../workspace/configuration/project.js";
import { detectEncoding, SINGLE_BYTE } from "../../workspace/encoding/encoding.js";
import { guessDoubleByteEncoding } from "../../workspace/encoding/guess.js";
import { ConfigurationFailure, reasonOf } from "../../workspace/failure.js";
import { readFile } from "../../workspace/files.js";
import { nameOf, pascalFilesUnder } from "../../workspace/find-files.js";
import type { OnHint } from "../../workspace/hints.js";
import { reasonToExclude } from "./exclusions.js";
import { thirdPartyFolders, type ThirdPartyFolder } from "./third-party.js";

/** Patterns for an ignore file, under the reason that they share. */
export type Additions = Map<string, string[]>;

export interface Survey {
  exclusions: Additions;
  thirdParty: ThirdPartyFolder[];
  /** By the encoding that they seem to be in, the files for which none is configured. */
  doubleByte: Map<string, string[]>;
}

const TYPE_LIBRARIES = "*_TLB.pas";

export async function surveyProject(project: Project, onHint: OnHint): Promise<Survey> {
  const { ignoreFiles } = project;
  const exclusions: Additions = new Map();
  const doubleByte = new Map<string, string[]>();
  const undecided: string[] = [];
  // One pattern, so that it covers the type libraries that are imported later.
  const typeLibrary = resolve(TYPE_LIBRARIES.replace("*", "Any"));
  if (!ignoreFiles.ignoredBy(typeLibrary) && !ignoreFiles.isTakenBack(typeLibrary))
    exclusions.set("Generated: Delphi writes these units from type libraries.", [TYPE_LIBRARIES]);

  for (const path of pascalFilesUnder(resolve(), onHint)) {
    if (/_TLB\.pas$/i.test(path) || ignoreFiles.ignoredBy(path)) continue;
    try {
      const settings = await project.settingsOf(path);
      if (!settings.language) continue;
      const bytes = readFile(path);
      const encoding = detectEncoding(bytes, settings.options.pascalEncoding);
      if (!ignoreFiles.isTakenBack(path)) {
        const reason = reasonToExclude(path, encoding.decode(bytes), settings);
        if (reason) {
          remember(exclusions, reason, () => []).push(patternFor(path));
          continue;
        }
        undecided.push(path);
      }
      const guess = encoding === SINGLE_BYTE && guessDoubleByteEncoding(bytes);
      if (guess) remember(doubleByte, guess, () => []).push(nameOf(path));
    } catch (error) {
      if (error instanceof ConfigurationFailure) throw error;
      onHint(`${nameOf(path)}: ${reasonOf(error)}`);
    }
  }
  return { exclusions, thirdParty: thirdPartyFolders(resolve(), undecided), doubleByte };
}

/** The line of the working folder's ignore file that covers only this path. */
export function patternFor(path: string): string {
  return `/${escapePattern(nameOf(path))}`;
}
