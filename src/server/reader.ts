// Cuts the client's bytes into messages. The library's own reader answers nothing to a bad message,
// and after a bad header it takes each body for the start of the next header, for good.
// tests/server/protocol.test.ts sends both kinds.
import type { Readable } from "node:stream";
import {
  AbstractMessageReader,
  ErrorCodes,
  ExitNotification,
  Message,
  ShutdownRequest,
  type DataCallback,
  type Disposable,
  type MessageWriter,
  type NotificationMessage,
  type ResponseMessage,
} from "vscode-languageserver/node";

const END_OF_HEADER = "\r\n\r\n";
/** Not anchored at the start, so that reading recovers after bytes that were no message. */
const CONTENT_LENGTH = /content-length:[ \t]*(\d{1,9})[ \t]*$/im;

export class ForgivingReader extends AbstractMessageReader {
  private chunks: Buffer[] = [];
  private size = 0;
  /** Known once the header has been read. */
  private bodyLength: number | undefined;
  private isShutDown = false;

  constructor(
    private readonly input: Readable,
    private readonly writer: MessageWriter,
  ) {
    super();
  }

  listen(deliver: DataCallback): Disposable {
    this.input.on("data", (chunk: Buffer) => {
      this.chunks.push(chunk);
      this.size += chunk.length;
      for (let body; (body = this.nextBody()) !== undefined;) this.decode(body, deliver);
    });
    // Queued like any message, so that what the client asked before it left is still answered.
    const exit: NotificationMessage = { jsonrpc: "2.0", method: ExitNotification.method };
    this.input.on("end", () => deliver(exit)).on("error", () => deliver(exit));
    return { dispose: () => this.input.destroy() };
  }

  private nextBody(): string | undefined {
    while (this.bodyLength === undefined) {
      const end = this.joined().indexOf(END_OF_HEADER);
      if (end < 0) return undefined;
      const length = CONTENT_LENGTH.exec(this.take(end + END_OF_HEADER.length))?.[1];
      if (length !== undefined) this.bodyLength = Number(length);
      else this.refuse(ErrorCodes.ParseError, "The header has no Content-Length.");
    }
    if (this.size < this.bodyLength) return undefined;
    const body = this.take(this.bodyLength);
    this.bodyLength = undefined;
    return body;
  }

  private joined(): Buffer {
    if (this.chunks.length !== 1) this.chunks = [Buffer.concat(this.chunks)];
    return this.chunks[0];
  }

  private take(length: number): string {
    const bytes = this.joined();
    this.chunks = [bytes.subarray(length)];
    this.size -= length;
    return bytes.toString("utf8", 0, length);
  }

  private decode(body: string, deliver: DataCallback): void {
    let message: (Message & { id?: unknown }) | undefined;
    try {
      message = JSON.parse(body);
    } catch {
      return this.refuse(ErrorCodes.ParseError, "The message is not JSON.");
    }
    const id =
      typeof message?.id === "number" || typeof message?.id === "string" ? message.id : null;
    const kinds = [Message.isRequest, Message.isNotification, Message.isResponse];
    try {
      if (!kinds.some((isOfKind) => isOfKind(message))) throw new Error();
      this.pass(message!, deliver);
    } catch {
      this.refuse(ErrorCodes.InvalidRequest, "The message does not follow the protocol.", id);
    }
  }

  /** After `shutdown`, the protocol allows only `exit`. The library would go on answering. */
  private pass(message: Message, deliver: DataCallback): void {
    if (Message.isRequest(message)) {
      if (this.isShutDown)
        return this.refuse(ErrorCodes.InvalidRequest, "The server was shut down.", message.id);
      this.isShutDown = message.method === ShutdownRequest.method;
    }
    deliver(message);
  }

  private refuse(code: number, message: string, id: ResponseMessage["id"] = null): void {
    const response: ResponseMessage = { jsonrpc: "2.0", id, error: { code, message } };
    this.writer.write(response).catch((error: unknown) => this.fireError(error));
  }
}
