// node scripts/release/smoke-test.js SYSTEM [LAUNCHER]
// Unpacks the system's archive in release/ outside the checkout, and tries the executable in it.
// The launcher is a program that starts it, such as one that calls wine.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { SYSTEMS } from "../executable/systems.js";
import { runScript, say } from "../script.js";
import { unpack } from "./archives.js";
import { FILES, VERSION } from "./files.js";

const MESSY = "program P;BEGIN Say('Größe') END.";
const tidy = (indent) => `program P;\n\nbegin\n${indent}Say('Größe')\nend.\n`;

/** Each takes the folder, and a function that runs the executable there and gives its output. */
const CHECKS = {
  "gives its version": (folder, start) => assert.equal(start(["--version"]), `${VERSION}\n`),

  "formats standard input": (folder, start) =>
    assert.equal(start(["--stdin-filepath", "a.pas"], MESSY), tidy("  ")),

  "writes an ANSI file by a configuration in JavaScript": (folder, start) => {
    writeFileSync(join(folder, ".prettierrc.mjs"), "export default { useTabs: true };");
    writeFileSync(join(folder, "a.pas"), MESSY, "latin1");
    start(["--write", "a.pas"]);
    assert.equal(readFileSync(join(folder, "a.pas"), "latin1"), tidy("\t"));
  },

  "serves an editor from a worker thread": (folder, start) => {
    const textDocument = { uri: "untitled:a", languageId: "pascal", version: 1, text: MESSY };
    const input = [
      { id: 1, method: "initialize", params: { capabilities: {} } },
      { method: "textDocument/didOpen", params: { textDocument } },
      { id: 2, method: "textDocument/formatting", params: { textDocument } },
      { id: 3, method: "shutdown" },
    ];
    assert.match(start(["--lsp"], input.map(framed).join("")), /"id":2,"result":\[\{"range"/);
  },
};

function framed(message) {
  const body = JSON.stringify({ jsonrpc: "2.0", ...message });
  return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
}

function starterOf([program, ...start], cwd, env) {
  return (args, input = "") => {
    const options = { cwd, env, input, encoding: "utf8", timeout: 300_000 };
    const { status, stdout, stderr, error } = spawnSync(program, [...start, ...args], options);
    if (status !== 0) throw new Error(`${args.join(" ")} failed. ${error?.message ?? stderr}`);
    return stdout;
  };
}

await runScript(() => {
  const [name, launcher] = process.argv.slice(2);
  if (!Object.hasOwn(SYSTEMS, name)) throw new Error(`Name one of ${Object.keys(SYSTEMS)}.`);
  const folder = mkdtempSync(join(tmpdir(), "prettier-pascal-smoke-"));
  try {
    unpack(join("release", FILES[name]), folder, [SYSTEMS[name].program]);
    const program = join(folder, SYSTEMS[name].program);
    // With no path, the executable cannot lean on an installed Node.
    const start = launcher
      ? starterOf([launcher, program], folder, process.env)
      : starterOf([program], folder, { SystemRoot: process.env.SystemRoot, PATH: "" });
    for (const [claim, check] of Object.entries(CHECKS)) {
      check(folder, start);
      say(`The executable for ${name} ${claim}.`);
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});
