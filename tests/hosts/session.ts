// A whole session with the language server as one input, since wine.sh cannot hold a conversation.
import { framed, unframed } from "../server/client.js";

const FORMATTING_ID = 2;

export function formattingSession(textDocument, rootUri = null) {
  const messages = [
    { id: 1, method: "initialize", params: { rootUri, capabilities: {} } },
    { method: "textDocument/didOpen", params: { textDocument } },
    { id: FORMATTING_ID, method: "textDocument/formatting", params: { textDocument } },
    { id: 3, method: "shutdown" },
  ];
  return messages.map(framed).join("");
}

/** Takes all that the server has printed. */
export const editsIn = (bytes) =>
  unframed(bytes).messages.find(({ id }) => id === FORMATTING_ID).result;
