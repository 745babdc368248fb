// One editor's open documents: formats them on request, and keeps their diagnostics current.
import { resolve } from "node:path";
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
} from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { reasonOf } from "../workspace/failure.js";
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
    enter(workspaceFolders?.[0]?.uri ?? rootUri);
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
      path: path ?? resolve(isScript ? "untitled.iss" : "untitled.pas"),
      isFile: path !== undefined,
      text: open.getText(),
    };
  }
}

/** The working folder's ignore files hold for every file. To agree with CI, work in the project's root. */
function enter(workspace: string | null): void {
  try {
    process.chdir(fileURLToPath(workspace ?? ""));
  } catch {
    // The editor has a single file open, or a workspace that is not on this disk.
  }
}

function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
