// When the server reads a document again, and what it publishes.
import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BROKEN, MESSY, TIDY } from "../command/support.js";
import { range, serverWith, startServer } from "./support.js";

const PUBLISH = "textDocument/publishDiagnostics";

/** Unlike `client.diagnostics`, this passes over nothing. */
const nextPublished = async (client) =>
  (await client.next(({ method }) => method === PUBLISH)).params;

/** The server takes messages in order, so it has then seen all that were sent before. */
const caughtUp = (client) => client.request("no/such/method");

const about = (client, name) => ({ textDocument: { uri: client.uri(name) } });

describe("the diagnostics of a text that changed while it was read are not published", () => {
  const WAITS = `import fs from "node:fs";
    fs.writeFileSync("waiting", "");
    while (!fs.existsSync("go")) await new Promise((resume) => setTimeout(resume, 20));
    export default {};`;

  /** The configuration holds up the reading of a broken text for as long as `act` takes. */
  async function whileReading(act) {
    const { client, folder } = await serverWith({ ".prettierrc.mjs": WAITS });
    client.open("a.pas", BROKEN);
    await expect.poll(() => existsSync(folder.path("waiting")), { timeout: 50_000 }).toBe(true);
    act(client);
    await caughtUp(client);
    folder.write("go", "");
    return client;
  }

  test("after an edit", async () => {
    const client = await whileReading((client) => client.change("a.pas", { text: TIDY }));
    expect(await nextPublished(client)).toMatchObject({ version: 2, diagnostics: [] });
  });

  test("after it was closed, and opened anew with the same version", async () => {
    const client = await whileReading((client) => {
      const { textDocument } = about(client, "a.pas");
      client.notify("textDocument/didClose", { textDocument });
      client.notify("textDocument/didOpen", {
        textDocument: { ...textDocument, languageId: "pascal", version: 1, text: TIDY },
      });
    });
    expect(await nextPublished(client)).toEqual({ uri: client.uri("a.pas"), diagnostics: [] });
    expect(await nextPublished(client)).toMatchObject({ version: 1, diagnostics: [] });
  });
});

test("each document is published once, and a closed one is left without diagnostics", async () => {
  const { client } = await serverWith();
  for (const name of ["a.pas", "closed.pas", "b.pas"]) client.open(name, BROKEN);
  client.notify("textDocument/didClose", about(client, "closed.pas"));
  await Promise.all([client.diagnostics("a.pas"), client.diagnostics("b.pas")]);
  client.open("last.pas", TIDY);
  await client.diagnostics("last.pas");
  // On a busy machine it may have been read before it was closed.
  const { params } = client.received.at(-1);
  expect(params).toEqual({ uri: client.uri("closed.pas"), diagnostics: [] });
  expect(client.received.filter((message) => message.params.uri !== params.uri)).toEqual([]);
});

test.each([
  ["a save", (client) => client.notify("textDocument/didSave", about(client, "a.pas"))],
  ["a request to format", (client) => client.format("a.pas")],
])("%s brings diagnostics up to date with the configuration", async (_, act) => {
  const { client, folder } = await serverWith();
  client.open("a.pas", TIDY);
  expect(await client.diagnostics("a.pas")).toEqual([]);
  folder.write(".prettierrc", "tabWidth: wide");
  await act(client);
  expect(await client.diagnostics("a.pas")).toMatchObject([
    { range: range(0, 0, 0, 0), severity: 1, message: expect.stringContaining("tabWidth must") },
  ]);
});

test("a hint is logged once, however many documents it holds for", async () => {
  const { client } = await serverWith({ ".prettierrc": "tabwidth: 4" });
  for (const name of ["a.pas", "b.pas"]) {
    client.open(name, TIDY);
    await client.diagnostics(name);
  }
  expect(client.received.map(({ method }) => method)).toEqual(["window/logMessage"]);
});

test("the server asks for edits and saves, and gives its name", async () => {
  const { result } = await startServer().client.initialize();
  expect(result).toMatchObject({
    capabilities: { textDocumentSync: { openClose: true, change: 2, save: true } },
    serverInfo: { name: "prettier-pascal" },
  });
});

test("a client that watches files is asked to watch each kind of configuration", async () => {
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  const { client } = await serverWith({}, { capabilities });
  const { params } = await client.next(({ method }) => method === "client/registerCapability");
  const names = [
    ...[".prettierrc", ".prettierrc.*", "prettier.config.*", "package.json", "package.yaml"],
    ...[".editorconfig", ".prettierignore", ".gitignore"],
  ];
  expect(params.registrations[0].registerOptions.watchers).toEqual(
    expect.arrayContaining(names.map((name) => ({ globPattern: `**/${name}` }))),
  );
});

test("a client that cannot watch files is not asked to", async () => {
  const { client } = await serverWith();
  await client.formatted("a.pas", MESSY);
  expect(client.received.filter(({ method }) => method !== PUBLISH)).toEqual([]);
});

describe("the conventions", () => {
  async function rulesOf(client) {
    client.open("Main.pas", "unit Other; interface procedure Run_All; implementation end.");
    return (await client.diagnostics("Main.pas")).map(({ code }) => code);
  }

  test.each([
    [{ conventions: "default" }, [], ["unit-name"]],
    [{ conventions: "off" }, ["--lint"], []],
    [{ conventions: null }, ["--lint", "--strict"], ["unit-name", "no-underscore"]],
    [{ conventions: "default" }, ["--lint", "--strict"], ["unit-name"]],
    [{ conventions: "strict" }, ["--lint", "--no-rule", "unit-name"], ["no-underscore"]],
  ])("with the setting %j and the flags %j report %j", async (settings, flags, rules) => {
    const { client } = await serverWith({}, { ...settings, flags });
    expect(await rulesOf(client)).toEqual(rules);
    expect(client.received).toEqual([]);
  });
});

test.each(["true", 1])("the mistyped setting trusted: %j grants no trust", async (trusted) => {
  const { client } = await serverWith({ ".prettierrc.cjs": "" }, { trusted });
  await expect(client.formatted("a.pas", MESSY)).rejects.toThrow("untrusted workspace");
});

test("paths in flags count from where the server was started, not from the workspace", async () => {
  const files = { "style.json": '{ "useTabs": true }', list: "old.pas", "app/a.pas": "" };
  const { client } = startServer(files, ["--config", "style.json", "--ignore-path", "list"]);
  await client.request("initialize", { rootUri: client.uri("app"), capabilities: {} });
  expect(await client.formatted("app/a.pas", MESSY)).toBe(TIDY.replaceAll("  ", "\t"));
  expect(await client.formatted("app/old.pas", MESSY)).toBe(MESSY);
});

test("a new document takes the style of the first workspace folder", async () => {
  const { client } = startServer({ "a/.prettierrc": "useTabs: true", "b/.prettierrc": "" });
  const workspaceFolders = ["a", "b"].map((name) => ({ name, uri: client.uri(name) }));
  await client.request("initialize", { workspaceFolders, rootUri: null, capabilities: {} });
  expect(await client.formatted("untitled:1", MESSY)).toBe(TIDY.replaceAll("  ", "\t"));
});

test("a selection takes the lines that it touches", async () => {
  const { client } = await serverWith();
  const formattedIn = async (selection) =>
    (await client.formatted("a.pas", "A:=1;\nB:=2;\nC:=3;\n", selection)).match(/\w(?= :=)/g);
  expect(await formattedIn(range(1, 0, 1, 0))).toEqual(["B"]);
  expect(await formattedIn(range(0, 4, 1, 1))).toEqual(["A", "B"]);
  expect(await formattedIn(range(2, 0, 0, 4))).toEqual(["A", "B"]);
  expect(await formattedIn(range(1, 3, 1, 0))).toEqual(["B"]);
});

test("an error is underlined on its own line of a text with a byte order mark", async () => {
  const { client } = await serverWith();
  client.open("a.pas", `\ufeff${BROKEN}`);
  expect(await client.diagnostics("a.pas")).toMatchObject([{ range: range(2, 7, 2, 8) }]);
});

test("an editor that shows CRLF gets the configuration's line ends", async () => {
  const crlf = (text) => text.replaceAll("\n", "\r\n");
  const { client } = await serverWith({ ".prettierrc": "endOfLine: crlf", "a.pas": crlf(TIDY) });
  expect(await client.formatted("a.pas", crlf(TIDY))).toBe(crlf(TIDY));
  expect(await client.formatted("unsaved.pas", TIDY)).toBe(crlf(TIDY));
});

test("an ANSI file that the editor has read as such is formatted", async () => {
  const { client } = await serverWith({ "a.pas": Buffer.from("A:='é'", "latin1") });
  expect(await client.formatted("a.pas", "A:='é'")).toBe("A := 'é'\n");
});

test.each([
  ["does not parse", { ".prettierrc.json": "{" }, "This is not JSON"],
  ["names a module that is missing", { ".prettierrc": "missing" }, "It must name a module"],
])("a configuration that %s is reported", async (_, files, message) => {
  const { client } = await serverWith(files);
  await expect(client.formatted("a.pas", MESSY)).rejects.toThrow(message);
});
