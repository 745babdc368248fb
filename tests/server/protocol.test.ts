import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith, MESSY, ROOT, TIDY } from "../command/support.js";
import { applyEdits, framed, unframed } from "./client.js";
import { serverWith, startServer } from "./support.js";

test("the server says what it can do, and ends cleanly", async () => {
  const { client } = startServer();
  expect((await client.format("a.pas")).error.code).toBe(-32002);
  expect((await client.initialize()).result).toMatchObject({
    capabilities: { documentFormattingProvider: true, documentRangeFormattingProvider: true },
    serverInfo: { version: JSON.parse(readFileSync(`${ROOT}package.json`, "utf8")).version },
  });
  expect((await client.request("shutdown")).result).toBe(null);
  client.notify("exit");
  expect([await client.exitCode, client.stderr]).toEqual([0, ""]);
});

test("the server takes no files", () => {
  const { status, stderr } = folderWith({ "a.pas": MESSY }).run(["--lsp", "--write", "a.pas"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("--lsp serves an editor")]);
});

test("a client that goes away still gets its answers, and the server ends", () => {
  const textDocument = { uri: "untitled:1", languageId: "pascal", version: 1, text: MESSY };
  const input = [
    { id: 1, method: "initialize", params: { capabilities: {} } },
    { method: "textDocument/didOpen", params: { textDocument } },
    { id: 2, method: "textDocument/formatting", params: { textDocument } },
  ];
  const { status, bytes } = folderWith().run(["--lsp"], { input: input.map(framed).join("") });
  const { result } = unframed(bytes).messages.find(({ id }) => id === 2);
  expect([status, applyEdits(MESSY, result)]).toEqual([1, TIDY]);
});

test("each bad message gets an error, and the server lives on", async () => {
  const { client } = await serverWith();
  const formatting = (params) => framed({ id: "x", method: "textDocument/formatting", params });
  for (const [bytes, code] of [
    [framed("{ not JSON"), -32700],
    [framed(""), -32700],
    ['Content-Type: text\r\n\r\n{"lost":true}', -32700],
    ["Content-Length: -5\r\n\r\n", -32700],
    [framed("null"), -32600],
    [framed("[1]"), -32600],
    [framed({ id: "x" }), -32600],
    [framed({ method: "$/cancelRequest" }), -32600],
    [framed({ id: "x", method: "no/such/method" }), -32601],
    [framed({ id: "x", method: "initialize", params: { capabilities: {} } }), -32600],
    [formatting({}), -32602],
    [formatting({ textDocument: { uri: "file:///not/open.pas" } }), -32602],
    [framed({ id: "x", method: "textDocument/rangeFormatting", params: {} }), -32602],
  ]) {
    client.send(bytes);
    expect((await client.next(({ error }) => error)).error.code, bytes).toBe(code);
    expect(await client.formatted("a.pas", MESSY), bytes).toBe(TIDY);
  }
});

test("a bad notification is logged, and the server lives on", async () => {
  const { client } = await serverWith();
  const methods = ["didOpen", "didChange", "didClose"].map((name) => `textDocument/${name}`);
  for (const method of [...methods, "workspace/didChangeConfiguration"]) {
    for (const params of [undefined, {}, { textDocument: {} }]) client.notify(method, params);
  }
  client.open("b.pas", 5);
  await client.next(({ method, params }) => method === "window/logMessage" && params.type === 1);
  expect((await client.format("b.pas")).error).toBeDefined();
  expect(await client.formatted("a.pas", MESSY)).toBe(TIDY);
});

test("a message may arrive a byte at a time", async () => {
  const { client } = await serverWith();
  const textDocument = { uri: client.uri("a.pas"), version: 1, text: "begin A('😀')end." };
  for (const byte of Buffer.from(
    framed({ method: "textDocument/didOpen", params: { textDocument } }),
  ))
    await new Promise((written) => client.server.stdin.write(Buffer.of(byte), written));
  const { result } = await client.format("a.pas");
  expect(applyEdits(textDocument.text, result)).toBe("begin\n  A('😀')\nend.\n");
});

test("a document beyond the formatter's limits gets an error, and the server lives on", async () => {
  const { client } = await serverWith();
  const deep = `begin X := ${"(".repeat(50_000)} end.`;
  await expect(client.formatted("a.pas", deep)).rejects.toThrow("Nesting is deeper");
  await expect(client.formatted("a.pas", "x".repeat(21 << 20))).rejects.toThrow("20 MB");
  expect(await client.formatted("a.pas", MESSY)).toBe(TIDY);
});

/** A built file's text, with that of every file which it imports at once. */
function loadedBy(entry) {
  const texts = new Map([[entry, ""]]);
  for (const name of texts.keys()) {
    const code = readFileSync(`${ROOT}dist/${name}`, "utf8");
    texts.set(name, code);
    for (const [, chunk] of code.matchAll(/\b(?:from|import) ?"\.\/([\w-]+\.js)"/g))
      if (!texts.has(`command/${chunk}`)) texts.set(`command/${chunk}`, "");
  }
  return [...texts.values()].join("");
}

test("neither the plugin nor the plain command loads the server", () => {
  const marks = ["Nesting is deeper", "textDocument/formatting", "The formatter stopped"];
  const marksIn = (entry) => marks.filter((mark) => loadedBy(entry).includes(mark));
  const anywhere = readdirSync(`${ROOT}dist/command`).flatMap((name) => marksIn(`command/${name}`));
  expect(new Set(anywhere)).toEqual(new Set(marks));
  for (const entry of ["index.js", "command/main.js", "command/worker.js"])
    expect(marksIn(entry), entry).toEqual(["Nesting is deeper"]);
});

test("after `shutdown`, every request is invalid", async () => {
  const { client } = await serverWith();
  client.open("a.pas", MESSY);
  await client.request("shutdown");
  const replies = [
    client.format("a.pas"),
    ...["shutdown", "no/such"].map((it) => client.request(it)),
  ];
  for (const reply of replies) expect((await reply).error.code).toBe(-32600);
  client.notify("exit");
  expect(await client.exitCode).toBe(0);
});
