// The executable's main script. It starts the command from V8's code cache, which saves compiling it.
// Node's own `useCodeCache` would break `import()`, and holds none of the functions that are compiled
// on first use. If the cache is missing or V8 rejects it, the command is compiled as usual.
/* global Buffer, process, require */
const { getRawAsset } = process.getBuiltinModule("node:sea");
const { debuglog } = process.getBuiltinModule("node:util");
const { Script } = process.getBuiltinModule("node:vm");

const [command, cachedData] = ["command", "code-cache"].map((key) =>
  Buffer.from(getRawAsset(key)),
);
const script = new Script(command.toString(), {
  filename: "prettier-pascal",
  cachedData,
});
debuglog("prettier-pascal")(
  `The code cache is ${script.cachedDataRejected ? "not used" : "used"}.`,
);

// Code from a cache cannot use `import()` itself, so it borrows this script's.
script.runInThisContext()(require, (specifier) => import(specifier));
