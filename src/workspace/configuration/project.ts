// What the configuration and ignore files around a path say about it. They are read once for each
// folder, so a new `Project` is the way to see a change in them.
import { dirname, resolve } from "node:path";
import type { Language } from "../../format/format.js";
import { ConfigurationFailure, reasonOf } from "../failure.js";
import { nameOf } from "../find-files.js";
import { onceEach } from "../../remember.js";
import type { OnHint } from "../hints.js";
import { languageOf } from "../language.js";
import { DEFAULT_OPTIONS, pickOptions, type Options } from "../options.js";
import { configurationFinder } from "./configuration-file.js";
import { editorconfigReader } from "./editorconfig.js";
import { IgnoreFiles, type IgnoreRequest } from "./ignore-files.js";
import { loadPrettierrc, type SettingsFor } from "./prettierrc.js";

export interface ProjectRequest extends IgnoreRequest {
  /** A path, `false` for none, or `undefined` for the nearest. */
  config: string | false | undefined;
  editorconfig: boolean;
  /** These win over configuration files. */
  options: Partial<Options>;
  /** With `false`, configuration that is JavaScript or TypeScript is an error, and does not run. */
  runsCode?: boolean;
}

export interface FileSettings {
  /** Missing if the file is not Pascal, by its extension or by `parser`. */
  language: Language | undefined;
  parser: unknown;
  options: Options;
}

export class Project {
  readonly ignoreFiles: IgnoreFiles;
  private readonly nearestConfiguration = configurationFinder();
  private readonly load: (file: string) => Promise<SettingsFor>;
  private readonly editorconfigOf: (path: string) => Promise<Partial<Options>>;

  constructor(
    private readonly request: ProjectRequest,
    onHint: OnHint = () => {},
  ) {
    this.ignoreFiles = new IgnoreFiles(request, onHint);
    this.load = onceEach((file) => loadPrettierrc(file, request.runsCode ?? true, onHint));
    this.editorconfigOf = editorconfigReader(onHint);
  }

  /** The ignore file that covers this absolute path, if any does. */
  ignoredBy(path: string): string | undefined {
    return this.ignoreFiles.ignoredBy(path);
  }

  /** The one of Prettier's configuration files that holds for this absolute path, if any does. */
  async configurationOf(path: string): Promise<string | undefined> {
    const { config } = this.request;
    if (config === false) return undefined;
    return config ? resolve(config) : this.nearestConfiguration(dirname(path));
  }

  /** Takes an absolute path, which need not exist. Throws a `ConfigurationFailure`. */
  async settingsOf(path: string): Promise<FileSettings> {
    const { config, editorconfig, options: flags } = this.request;
    const fromEditorconfig =
      editorconfig && config !== false ? await this.editorconfigOf(path) : {};
    const { parser, options } = await this.prettierrcOf(path);
    return {
      language: languageOf(path, parser),
      parser,
      options: { ...DEFAULT_OPTIONS, ...fromEditorconfig, ...options, ...flags },
    };
  }

  private async prettierrcOf(
    path: string,
  ): Promise<{ parser?: unknown; options?: Partial<Options> }> {
    const file = await this.configurationOf(path);
    if (file === undefined) return {};
    const settings = await (await this.load(file))(path);
    try {
      return { parser: settings.parser, options: pickOptions(settings) };
    } catch (error) {
      throw new ConfigurationFailure(`${nameOf(file)}: ${reasonOf(error)}`);
    }
  }
}
