// The whole command as one CommonJS file that needs no other: what the executables and the VS Code
// extension hold. The source knows nothing of it. Three things that expect files beside the code are
// mended here: workers, lazy `require` calls and `import.meta.url`.
import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { noticesOf } from "./notices.js";

export const COMMAND_ENTRY = "src/bin/main.ts";
export const WORKER_ENTRIES = ["src/command/threads/worker.ts", "src/server/server-worker.ts"];

/** Gives the file's text, and the licences of the packages in it. Run it in the project's root. */
export async function bundleStandalone() {
  const workers = await Promise.all(WORKER_ENTRIES.map((entry) => bundle(entry)));
  const sources = Object.fromEntries(
    workers.map((worker, at) => [`${basename(WORKER_ENTRIES[at], ".ts")}.js`, textOf(worker)]),
  );
  const command = await bundle(COMMAND_ENTRY, inlineWorkers(sources));
  return { code: textOf(command), notices: noticesOf([command, ...workers]) };
}

const textOf = ({ outputFiles }) => outputFiles[0].text;

function bundle(entry, ...plugins) {
  return build({
    entryPoints: [entry],
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    minifyWhitespace: true,
    // Prettier's CommonJS entry only imports its module entry from the disk.
    alias: { prettier: "./node_modules/prettier/index.mjs" },
    define: { "import.meta.url": "standaloneUrl" },
    banner: { js: 'var standaloneUrl = require("node:url").pathToFileURL(process.execPath).href;' },
    plugins: [plainRequires, onlyYamlOfPrettier, ...plugins],
    metafile: true,
    write: false,
  });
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

/** Prettier only reads configuration here, for which it needs no other language. */
const onlyYamlOfPrettier = {
  name: "only-yaml-of-prettier",
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/plugins\/\w+\.mjs$/ }, ({ path }) =>
      path.endsWith("/yaml.mjs") ? undefined : { path, external: true },
    );
  },
};

/** Gives the command a `Worker` that starts from one of these texts in place of a file. */
function inlineWorkers(sources) {
  const contents = `
    const threads = require("node:worker_threads");
    const sources = ${JSON.stringify(sources)};
    class Worker extends threads.Worker {
      constructor(url, options) {
        super(sources[url.pathname.split("/").pop()], { ...options, eval: true });
      }
    }
    module.exports = { ...threads, Worker };`;
  const namespace = "inline-workers";
  return {
    name: namespace,
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^node:worker_threads$/ }, ({ path, importer }) =>
        importer.endsWith(".ts") ? { path, namespace } : undefined,
      );
      onLoad({ filter: /^/, namespace }, () => ({ contents }));
    },
  };
}
