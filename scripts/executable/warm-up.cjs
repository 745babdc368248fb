// Runs the command on samples, and then saves all the code that V8 has compiled for it:
//   node warm-up.cjs COMMAND CACHE ARGUMENT...
/* global process, require */
const { readFileSync, writeFileSync } = process.getBuiltinModule("node:fs");
const { Script } = process.getBuiltinModule("node:vm");

const [command, cache] = process.argv.splice(2, 2);

// V8 takes a cache only under the flags that it was saved with, and the launcher has the default ones.
process.getBuiltinModule("node:v8").setFlagsFromString = () => {};

const script = new Script(readFileSync(command, "utf8"), {
  filename: "prettier-pascal",
});
process.on("exit", () => writeFileSync(cache, script.createCachedData()));
script.runInThisContext()(require, (specifier) => import(specifier));
