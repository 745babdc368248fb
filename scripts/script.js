// What the scripts that people run have in common.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import process from "node:process";

export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

export const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

export const say = (message) => process.stdout.write(`${message}\n`);

export const warn = (message) => process.stderr.write(`Warning: ${message}\n`);

/** An error ends the script with its message, and no stack trace. */
export async function runScript(main) {
  try {
    await main();
  } catch (error) {
    process.stderr.write(`Error: ${error.message}\n`);
    process.exitCode = 1;
  }
}

/** The names in the value of `--only`, if it was given. */
export function chosen(list, known) {
  const names = list?.split(",");
  if (names?.some((name) => !known.includes(name)))
    throw new Error(`--only takes some of ${known.join(",")}, not "${list}".`);
  return names && [...new Set(names)];
}

/** Runs a program that must succeed. What it prints is shown only if it fails. */
export function run(program, args, options = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { stdio: ["ignore", "pipe", "pipe"], ...options });
    let printed = "";
    for (const stream of [child.stdout, child.stderr])
      stream?.on("data", (chunk) => (printed += chunk));
    child.on("error", (error) =>
      reject(error.code === "ENOENT" ? new Error(`${program} is not installed.`) : error),
    );
    child.on("close", (status) => {
      if (status === 0) resolve(printed);
      else reject(new Error(`${[program, ...args].join(" ")} failed.\n${printed}`.trimEnd()));
    });
  });
}

/** On Windows `npm` is a batch file, which only a shell starts. So no argument may hold a space. */
export function npm(args, options) {
  return run("npm", args, { shell: process.platform === "win32", ...options });
}
