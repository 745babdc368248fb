// Folders that seem to hold other people's code. `--init` only names them, since it cannot be sure.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { onceEach, remember } from "../../remember.js";
import { isFile } from "../../workspace/configuration/text-file.js";
import { foldersFrom, isRepositoryRoot } from "../../workspace/folders.js";

export interface ThirdPartyFolder {
  path: string;
  /** What follows the word "because". */
  reason: string;
  fileCount: number;
}

const THIRD_PARTY_NAME =
  /(?:third|3rd)[-_. ]?part|^[._]*(?:vendor(?:s|ed)?|extern(?:als?)?|deps|dependencies|submodules)$/i;
/** Many a project keeps its own code under one of these names, unless it has a source folder too. */
const LIBRARY_NAME = /^(?:libs?|librar(?:y|ies)|components|modules|contrib)$/i;
const SOURCE_NAME = /^(?:src|sources?)$/i;
const LICENCE_NAME = /^(?:mit-)?(?:(?:un)?licen[cs]es?|copying|copyright)(?:[-_.].*)?$/i;
const CODE_NAME = /\.(?:pas|pp|inc|dpr|lpr|dfm|lfm|fmx|dcu|ppu|o|res|rc)$/i;

/** The outermost such folders below `root`, around these Pascal files. The fullest comes first. */
export function thirdPartyFolders(root: string, files: string[]): ThirdPartyFolder[] {
  const ownLicences = licencesIn(root).map(textOf);
  const reasonFor = onceEach((folder): string | undefined => {
    if (isRepositoryRoot(folder)) return "it is a submodule, or a repository of its own";
    const licence = licencesIn(folder).find((file) => !ownLicences.includes(textOf(file)));
    // A licence that covers every file is the project's own.
    if (licence && !files.every((file) => foldersFrom(file).includes(folder)))
      return `it has a licence of its own, ${basename(licence)}`;
    return hasTellingName(folder) ? "of its name" : undefined;
  });

  const found = new Map<string, ThirdPartyFolder>();
  for (const file of files) {
    const around = foldersFrom(dirname(file));
    const path = around.slice(0, around.indexOf(root)).findLast(reasonFor);
    if (path === undefined) continue;
    remember(found, path, () => ({ path, reason: reasonFor(path)!, fileCount: 0 })).fileCount++;
  }
  return [...found.values()].sort((a, b) => b.fileCount - a.fileCount);
}

function hasTellingName(folder: string): boolean {
  if (THIRD_PARTY_NAME.test(basename(folder))) return true;
  const isBesideSource = (): boolean =>
    readdirSync(dirname(folder)).some((name) => SOURCE_NAME.test(name));
  return LIBRARY_NAME.test(basename(folder)) && isBesideSource();
}

function licencesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => LICENCE_NAME.test(name) && !CODE_NAME.test(name))
    .map((name) => join(folder, name))
    .filter(isFile);
}

/** Without white space, so that a copy with other line ends is the same. */
function textOf(file: string): string {
  try {
    return readFileSync(file, "latin1").replace(/\s+/g, "");
  } catch {
    return file;
  }
}
