import { PassThrough } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { ForgivingReader } from "../../src/server/reader.js";
import { framed } from "./client.js";

/** What the reader passes on, and the errors that it answers itself. */
async function read(chunks, finish = (input) => input.end()) {
  const input = new PassThrough();
  const [methods, answers] = [[], []];
  const writer = { write: async (answer) => answers.push(answer) };
  new ForgivingReader(input, writer).listen(({ method }) => methods.push(method));
  for (const chunk of chunks) await setImmediate(input.write(chunk));
  await new Promise((closed) => finish(input.on("close", closed)));
  return { methods, answers };
}

const [A, B] = [framed({ method: "ä" }), framed({ method: "b" })];

test("two messages are read wherever their bytes are cut", async () => {
  const bytes = Buffer.from(A + B);
  for (let cut = 0; cut < bytes.length; cut++) {
    const result = await read([bytes.subarray(0, cut), bytes.subarray(cut)]);
    expect(result, `at ${cut}`).toEqual({ methods: ["ä", "b", "exit"], answers: [] });
  }
});

test.each([
  ["in lower case", A.replace("Content-Length: ", "content-length:")],
  ["before another", A.replace("\r\n", "\r\nContent-Type: application/vscode-jsonrpc\r\n")],
  ["after stray text", `Hello${A}`],
])("the length's header may be %s", async (_, text) => {
  expect(await read([text])).toEqual({ methods: ["ä", "exit"], answers: [] });
});

test.each([
  ["\r\n\r\n", null, "The header has no Content-Length."],
  [framed("{"), null, "The message is not JSON."],
  [framed({ id: 7 }), 7, "The message does not follow the protocol."],
  [framed({ id: "x" }), "x", "The message does not follow the protocol."],
  [framed({ id: {} }), null, "The message does not follow the protocol."],
])("%j is answered with the id %j, and the next is read", async (text, id, message) => {
  expect(await read([text + B])).toMatchObject({
    methods: ["b", "exit"],
    answers: [{ jsonrpc: "2.0", id, error: { message } }],
  });
});

test("a broken pipe ends the session", async () => {
  const { methods } = await read([B], (input) => input.destroy(new Error("broken")));
  expect(methods).toEqual(["b", "exit"]);
});

test("after `shutdown`, a request is refused with the reason, and a notification is not", async () => {
  const requests = ["shutdown", "a"].map((method, id) => framed({ id, method }));
  expect(await read([...requests, B])).toMatchObject({
    methods: ["shutdown", "b", "exit"],
    answers: [{ id: 1, error: { message: "The server was shut down." } }],
  });
});
