import { expect, test } from "vitest";
import { BROKEN, TIDY } from "../command/support.js";
import { range, serverWith } from "./support.js";

test("a syntax error is reported, until it is mended or its document is closed", async () => {
  const { client } = await serverWith();
  client.open("a.pas", BROKEN);
  expect(await client.diagnostics("a.pas")).toEqual([
    {
      range: range(2, 7, 2, 8),
      severity: 1,
      source: "prettier-pascal",
      message: expect.stringMatching(/^Expected .* ';'/),
    },
  ]);
  client.change("a.pas", { text: TIDY });
  expect(await client.diagnostics("a.pas")).toEqual([]);

  client.change("a.pas", { text: BROKEN });
  expect(await client.diagnostics("a.pas")).toHaveLength(1);
  client.notify("textDocument/didClose", { textDocument: { uri: client.uri("a.pas") } });
  const { params } = await client.next(({ params }) => params?.diagnostics);
  expect(params).toEqual({ uri: client.uri("a.pas"), diagnostics: [] });
});

test("positions count UTF-16 code units, with any line ends", async () => {
  const { client } = await serverWith();
  for (const [name, text, expected] of [
    ["crlf.pas", "begin\r\n\r\n  Say('😀😀') until\r\nend.", range(2, 14, 2, 19)],
    ["cr.pas", "begin\r\r  A until\rend.", range(2, 4, 2, 9)],
    ["marked.pas", "\ufeffbegin A until end.", range(0, 9, 0, 14)],
    ["cut-short.pas", "program P;\r\nbegin A", range(1, 7, 1, 7)],
    ["script.iss", "[Setup]\r\n[Code]\r\nvar X: until;\r\n", range(2, 7, 2, 12)],
  ]) {
    client.open(name, text);
    expect(await client.diagnostics(name), name).toMatchObject([{ range: expected }]);
  }
});

test("a message's second place is related information", async () => {
  const { client } = await serverWith();
  client.open("a.pas", "begin\n  if Ready then\n    Start;\n  end;\n  Seal;\nend.\n");
  const [{ range: place, relatedInformation }] = await client.diagnostics("a.pas");
  expect(place.start).toEqual({ line: 1, character: 15 });
  expect(relatedInformation).toEqual([
    {
      location: { uri: client.uri("a.pas"), range: range(3, 2, 3, 5) },
      message: "This 'end' has no 'begin'.",
    },
  ]);
});

test("a branch that is kept as written is a warning", async () => {
  const { client } = await serverWith();
  client.open("a.pas", "begin\n{$IFDEF OLD}\n  X := ;\n{$ENDIF}\nend.\n");
  expect(await client.diagnostics("a.pas")).toMatchObject([
    { severity: 2, message: expect.stringContaining("kept as written") },
  ]);
});

test("a client that watches files gets new diagnostics when an ignore file changes", async () => {
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  const { client, folder } = await serverWith({}, { capabilities });
  const { params } = await client.next(({ method }) => method === "client/registerCapability");
  expect(params.registrations[0].registerOptions.watchers).toContainEqual({
    globPattern: "**/.prettierignore",
  });
  client.open("a.pas", BROKEN);
  expect(await client.diagnostics("a.pas")).toHaveLength(1);

  folder.write(".prettierignore", "a.pas");
  const changes = [{ uri: client.uri(".prettierignore"), type: 1 }];
  client.notify("workspace/didChangeWatchedFiles", { changes });
  expect(await client.diagnostics("a.pas")).toEqual([]);
});

const UNCONVENTIONAL =
  "unit Other;\r\ninterface\r\ntype {😀} Shape = class end;\r\nimplementation end.";

test("the conventions are reported while the client has them on", async () => {
  const { client } = await serverWith();
  const choose = (conventions) => {
    const settings = { prettierPascal: { conventions } };
    client.notify("workspace/didChangeConfiguration", { settings });
    return client.diagnostics("Other.pas");
  };
  client.open("Other.pas", UNCONVENTIONAL);
  expect(await client.diagnostics("Other.pas")).toEqual([]);
  expect(await choose("default")).toMatchObject([
    { range: range(2, 10, 2, 15), severity: 3, code: "type-prefix" },
  ]);
  expect(await choose("off")).toEqual([]);

  await choose("all");
  const { params } = await client.next(({ method }) => method === "window/showMessage");
  expect(params.message).toContain("must be off, default or strict");
});

test("strict conventions can be on from the start, and no file name binds a new document", async () => {
  const { client } = await serverWith({}, { conventions: "strict" });
  const rulesOf = async (name) => {
    client.open(name, "unit Other; interface procedure Run_All; implementation end.");
    return (await client.diagnostics(name)).map(({ code }) => code);
  };
  expect(await rulesOf("Main.pas")).toEqual(["unit-name", "no-underscore"]);
  expect(await rulesOf("untitled:1")).toEqual(["no-underscore"]);
});

test("--lint turns the conventions on, with its choice of rules", async () => {
  const flags = ["--lint", "--rule", "no-underscore", "--no-rule", "unit-name"];
  const { client } = await serverWith({}, { flags });
  client.open("Main.pas", "unit Other; interface procedure Run_All; implementation end.");
  expect(await client.diagnostics("Main.pas")).toMatchObject([{ code: "no-underscore" }]);
});

test("an ANSI file that the editor misread as UTF-8 is refused, but U+FFFD itself is not", async () => {
  const text = "begin\r\nA('caf\ufffd') end.";
  const ansi = Buffer.from(text.replace("\ufffd", "é"), "latin1");
  const { client } = await serverWith({ "ansi.pas": ansi, "utf8.pas": text });
  await expect(client.formatted("ansi.pas", text)).rejects.toThrow("its real encoding");
  expect(await client.diagnostics("ansi.pas")).toMatchObject([{ range: range(1, 6, 1, 7) }]);
  expect(await client.formatted("utf8.pas", text)).toBe("begin\r\n  A('caf\ufffd')\r\nend.\r\n");
});
