import { Project } from "../../src/workspace/configuration/project.js";
import { DEFAULT_OPTIONS } from "../../src/workspace/options.js";
import { folderWith } from "../command/support.js";

export const projectWith = (files, request = {}) => projectIn(folderWith(files), request);

/** Reads the folder's settings as the command does, but in this process, which is far quicker. */
export function projectIn(folder, request) {
  const hints = [];
  const project = new Project(
    { config: undefined, editorconfig: true, ignorePaths: undefined, options: {}, ...request },
    (hint) => hints.push(hint),
  );
  return {
    hints,

    /** Those that are not the defaults. */
    async optionsOf(name) {
      const { options } = await project.settingsOf(folder.path(name));
      const entries = Object.entries(options);
      return Object.fromEntries(entries.filter(([key, value]) => value !== DEFAULT_OPTIONS[key]));
    },

    ignores: (name) => project.ignoredBy(folder.path(name)) !== undefined,
  };
}
