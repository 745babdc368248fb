// Puts a blob into a copy of Node, by the steps in Node's manual.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";
import { run } from "../script.js";
import { SYSTEMS } from "./systems.js";

/** The mark in Node that injection switches on. */
const FUSE = "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2";

/** Injection would spoil Node's signature. Windows trusts a broken one less than none; macOS needs one. */
export async function inject(system, node, blob, output) {
  const bytes = readFileSync(node.program);
  const isMac = system === SYSTEMS.macos;
  const copy = system === SYSTEMS.windows ? withoutWindowsSignature(bytes) : bytes;
  writeFileSync(output, copy, { mode: 0o755 });
  if (isMac) await run("codesign", ["--remove-signature", output]);
  // In a process of its own, since it is slow, and prints harmless warnings about Node's sections.
  const postject = createRequire(import.meta.url).resolve("postject/dist/cli.js");
  const flags = ["--sentinel-fuse", FUSE, ...(isMac ? ["--macho-segment-name", "NODE_SEA"] : [])];
  await run(process.execPath, [postject, output, "NODE_SEA_BLOB", blob, ...flags]);
  if (isMac) await run("codesign", ["--sign", "-", output]);
}

/** It lies at the end of the file, where the fifth entry of the header's data directory points. */
function withoutWindowsSignature(program) {
  const optionalHeader = program.readUInt32LE(0x3c) + 24;
  const entry = optionalHeader + 112 + 4 * 8;
  const [start, size] = [program.readUInt32LE(entry), program.readUInt32LE(entry + 4)];
  if (size === 0) return program;
  if (start + size !== program.length) throw new Error("The signature does not end node.exe.");
  return program.fill(0, entry, entry + 8).subarray(0, start);
}
