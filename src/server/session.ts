// One editor's open documents: formats them on request, and keeps their diagnostics current.
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import {
  ErrorCodes,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  type Connection,
  type InitializeParams,
  type Range,
  type TextDocuments,
  type TextEdit,
  type WorkspaceFoldersChangeEvent,
} from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { reasonOf } from "../workspace/failure.js";
import { foldersFrom, keyOfPath } from "../workspace/folders.js";
import type { RuleChoice } from "../lint/rules.js";
import { conventionsIn, isTrustedBy, rulesFor, type ServerRequest } from "./settings.js";
import type { Document } from "./task.js";
import { FormatterThread } from "./formatter-thread.js";

/** How long typing must pause before a document is read again. */
const PAUSE_MS = 250;

export class Session {
  private readonly thread: FormatterThread;
  /** Missing while the conventions are off. */
  private lint: RuleChoice | undefined;
  /** By URI, the documents whose diagnostics are due. */
  private readonly due = new Set<string>();
  private readonly loggedHints = new Set<string>();
  /** The workspace's folders on this disk. */
  private folders: string[];
  private pause: NodeJS.Timeout | undefined;
  private isDiagnosing = false;

  constructor(
    private readonly connection: Connection,
    private readonly documents: TextDocuments<TextDocument>,
    private readonly request: ServerRequest,
    { initializationOptions, workspaceFolders, rootUri }: InitializeParams,
  ) {
    const { config, ignorePaths } = request;
    this.thread = new FormatterThread({
      ...request,
      config: config && resolve(config),
      ignorePaths: ignorePaths?.map((path) => path && resolve(path)),
      runsCode: isTrustedBy(initializationOptions),
    });
    this.lint = request.lint;
    this.folders = pathsOf(workspaceFolders?.length ? workspaceFolders : [{ uri: rootUri ?? "" }]);
    enter(this.folders[0]);
    this.configure(initializationOptions);
  }

  configure(settings: unknown): void {
    try {
      const conventions = conventionsIn(settings);
      if (conventions) this.lint = rulesFor(conventions, this.request.lint);
    } catch (error) {
      const message = `prettier-pascal: ${reasonOf(error)}`;
      void this.connection.sendNotification(ShowMessageNotification.type, {
        type: MessageType.Error,
        message,
      });
    }
    this.diagnoseSoon(this.documents.keys());
  }

  changeFolders({ added, removed }: WorkspaceFoldersChangeEvent): void {
    const gone = pathsOf(removed);
    this.folders = [...this.folders.filter((folder) => !gone.includes(folder)), ...pathsOf(added)];
    this.diagnoseSoon(this.documents.keys());
  }

  async format(uri: string, selection?: Range): Promise<TextEdit[]> {
    const open = this.documents.get(uri);
    if (!open) throw new ResponseError(ErrorCodes.InvalidParams, `${uri} is not open.`);
    const { edits, failure } = await this.thread.run({
      kind: "format",
      document: this.describe(open),
      selection,
    });
    // The configuration may have changed since the document did.
    this.diagnoseSoon([uri]);
    if (failure !== undefined) throw new ResponseError(LSPErrorCodes.RequestFailed, failure);
    return edits;
  }

  diagnoseSoon(uris: string[]): void {
    for (const uri of uris) this.due.add(uri);
    clearTimeout(this.pause);
    this.pause = setTimeout(() => void this.diagnoseDue(), PAUSE_MS);
  }

  /** One document at a time, so that a request to format waits for one at most. */
  private async diagnoseDue(): Promise<void> {
    if (this.isDiagnosing) return;
    this.isDiagnosing = true;
    for (const uri of this.due) {
      this.due.delete(uri);
      await this.diagnose(uri).catch((error) => this.connection.console.error(reasonOf(error)));
    }
    this.isDiagnosing = false;
  }

  private async diagnose(uri: string): Promise<void> {
    const open = this.documents.get(uri);
    if (!open) return;
    const { version } = open;
    const { diagnostics, hints = [] } = await this.thread.run({
      kind: "diagnose",
      document: this.describe(open),
      lint: this.lint,
    });
    for (const hint of hints) {
      if (!this.loggedHints.has(hint)) this.connection.console.warn(hint);
      this.loggedHints.add(hint);
    }
    if (this.documents.get(uri) === open && open.version === version)
      await this.connection.sendDiagnostics({ uri, version, diagnostics });
  }

  private describe(open: TextDocument): Document {
    const path = pathOf(open.uri);
    const isScript = /^(?:inno-?setup|iss)$/i.test(open.languageId);
    return {
      uri: open.uri,
      path: path ?? resolve(isScript ? "untitled.iss" : "untitled.pas"),
      isFile: path !== undefined,
      text: open.getText(),
      workingFolder: path === undefined ? resolve() : this.folderAround(path),
    };
  }

  /** The innermost folder of the workspace, so that one project's ignore files do not hold in another. */
  private folderAround(path: string): string {
    const keys = (this.folders.length > 0 ? this.folders : [resolve()]).map(keyOfPath);
    const around = foldersFrom(dirname(path));
    return around.find((folder) => keys.includes(keyOfPath(folder))) ?? around[0];
  }
}

/** Messages name files from the working folder, and a new document takes its configuration from there. */
function enter(folder: string | undefined): void {
  try {
    if (folder !== undefined) process.chdir(folder);
  } catch {
    // The folder is gone.
  }
}

function pathsOf(folders: { uri: string }[]): string[] {
  return folders.flatMap(({ uri }) => pathOf(uri) ?? []).map((path) => resolve(path));
}

function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
