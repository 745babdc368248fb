// The whole command as code that needs no other file: what the executables and the VS Code extension
// hold. The source knows nothing of it. What expects files beside the code is mended here: workers,
// lazy `require` calls, `import()` and `import.meta.url`.
import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { noticesOf } from "./notices.js";

export const COMMAND_ENTRY = "src/bin/main.ts";
export const WORKER_ENTRIES = ["src/command/threads/worker.ts", "src/server/server-worker.ts"];

/**
 * Run it in the project's root. It gives:
 *   `command`  the text of a function that runs the command, given `require` and a function that does
 *              what `import()` does. A worker runs the same function, with its name as a third argument.
 *   `script`   the text of a CommonJS file that calls it.
 *   `notices`  the licences of the packages in it.
 */
export async function bundleStandalone() {
  const bundle = await build({
    stdin: { contents: entryOfEveryThread(), resolveDir: "." },
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    minify: true,
    // Prettier's CommonJS entry only imports its module entry from the disk.
    alias: { prettier: "./node_modules/prettier/index.mjs" },
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "standaloneUrl" },
    plugins: [plainRequires, importsByFunction, onlyYamlOfPrettier, workersFromText],
    metafile: true,
    write: false,
  });
  const command = `(function standalone(require, importModule, workerName) {
"use strict";
var standaloneUrl = require("node:url").pathToFileURL(process.execPath).href;
${bundle.outputFiles[0].text}})`;
  return { command, script: `${command}(${ARGUMENTS});\n`, notices: noticesOf([bundle]) };
}

const ARGUMENTS = "require, (specifier) => import(specifier)";

function entryOfEveryThread() {
  const workers = WORKER_ENTRIES.map(
    (entry) => `if (workerName === "${basename(entry, ".ts")}.js") require("./${entry}"); else`,
  );
  return `${workers.join("\n")} require("./${COMMAND_ENTRY}");`;
}

/** esbuild follows `require("x")`, but not `createRequire(import.meta.url)("x")`. */
const plainRequires = {
  name: "plain-requires",
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replaceAll(
        "createRequire(import.meta.url)(",
        "require(",
      ),
      loader: "ts",
    }));
  },
};

/** Prettier loads a configuration in JavaScript by `import(url)`, which code from V8's cache cannot do. */
const importsByFunction = {
  name: "imports-by-function",
  setup({ onLoad }) {
    onLoad({ filter: /prettier[\\/]index\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/\bimport\((?=\w)/g, "importModule("),
    }));
  },
};

/** Prettier only reads configuration here, for which it needs no other language. */
const onlyYamlOfPrettier = {
  name: "only-yaml-of-prettier",
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/plugins\/\w+\.mjs$/ }, ({ path }) =>
      path.endsWith("/yaml.mjs") ? undefined : { path, external: true },
    );
  },
};

/** Gives the command a `Worker` that starts from the function's own text in place of a file. */
const workersFromText = {
  name: "workers-from-text",
  setup({ onResolve, onLoad }) {
    const namespace = "workers-from-text";
    const contents = `
      const threads = require("node:worker_threads");
      class Worker extends threads.Worker {
        constructor(url, options) {
          const name = JSON.stringify(url.pathname.split("/").pop());
          super(\`(\${standalone})(${ARGUMENTS}, \${name})\`, { ...options, eval: true });
        }
      }
      module.exports = { ...threads, Worker };`;
    onResolve({ filter: /^node:worker_threads$/ }, ({ path, importer }) =>
      importer.endsWith(".ts") ? { path, namespace } : undefined,
    );
    onLoad({ filter: /^/, namespace }, () => ({ contents }));
  },
};
