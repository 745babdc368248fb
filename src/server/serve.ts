// `prettier-pascal --lsp`: the language server's side of the protocol, on standard input and output.
import {
  createConnection,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  ErrorCodes,
  Range,
  ResponseError,
  StreamMessageWriter,
  TextDocuments,
  TextDocumentSyncKind,
  type DocumentFormattingParams,
  type ServerCapabilities,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { ForgivingReader } from "./reader.js";
import { Session } from "./session.js";
import { fieldOf, SECTION, type ServerRequest } from "./settings.js";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** A change to one of these may change any document's diagnostics. */
const WATCHED = [
  ...[".prettierrc", ".prettierrc.*", "prettier.config.*", "package.json", "package.yaml"],
  ...[".editorconfig", ".prettierignore", ".gitignore"],
];

/** The process ends when the client says so, or goes away. */
export function serve(request: ServerRequest, version: string): void {
  const writer = new StreamMessageWriter(process.stdout);
  // One message at a time, so that edits fit the text they were asked for and `exit` loses no answer.
  const connection = createConnection(new ForgivingReader(process.stdin, writer), writer, {
    maxParallelism: 1,
  });
  const documents = new TextDocuments(TextDocument);
  let session: Session | undefined;
  let canWatch = false;

  function started(): Session {
    if (session) return session;
    throw new ResponseError(ErrorCodes.ServerNotInitialized, "Send `initialize` first.");
  }

  connection.onInitialize((params) => {
    if (session) throw new ResponseError(ErrorCodes.InvalidRequest, "Already initialized.");
    session = new Session(connection, documents, request, params);
    canWatch = params.capabilities?.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
    // Not sooner, since the library has just put its own handler there.
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) =>
      session?.changeFolders(event),
    );
    return { capabilities: CAPABILITIES, serverInfo: { name: "prettier-pascal", version } };
  });
  connection.onInitialized(() => {
    if (!canWatch) return;
    const watchers = WATCHED.map((name) => ({ globPattern: `**/${name}` }));
    // Without watchers, diagnostics catch up at the next edit or save.
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers })
      .catch(() => {});
  });

  // The requests carry the editor's tab settings too, which are left unread on purpose.
  connection.onDocumentFormatting((params) => started().format(uriIn(params)));
  connection.onDocumentRangeFormatting((params) => {
    if (!Range.is(params?.range))
      throw new ResponseError(ErrorCodes.InvalidParams, "The request has no valid range.");
    return started().format(uriIn(params), params.range);
  });

  connection.onDidChangeConfiguration(({ settings }) =>
    session?.configure(fieldOf(settings, SECTION)),
  );
  connection.onDidChangeWatchedFiles(() => session?.diagnoseSoon(documents.keys()));
  documents.onDidChangeContent(({ document }) => session?.diagnoseSoon([document.uri]));
  documents.onDidSave(({ document }) => session?.diagnoseSoon([document.uri]));
  documents.onDidClose(({ document: { uri } }) =>
    connection.sendDiagnostics({ uri, diagnostics: [] }),
  );

  documents.listen(connection);
  connection.listen();
}

function uriIn(params: DocumentFormattingParams): string {
  const uri: unknown = params?.textDocument?.uri;
  if (typeof uri === "string") return uri;
  throw new ResponseError(ErrorCodes.InvalidParams, "The request names no document.");
}
