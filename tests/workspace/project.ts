import { Project } from "../../src/workspace/configuration/project.js";
import { DEFAULT_OPTIONS } from "../../src/workspace/options.js";
import { folderWith } from "../command/support.js";

/** Reads a new folder with these files as the command does, but in this process, which is far quicker. */
export function projectWith(files, request = {}) {
  const folder = folderWith(files);
  const hints = [];
  const project = new Project(
    { config: undefined, editorconfig: true, ignorePaths: undefined, options: {}, ...request },
    (hint) => hints.push(hint),
  );
  return {
    folder,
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
