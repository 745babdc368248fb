// npm run build:executable [-- --offline] [-- --only linux,windows]
// Writes the executables, as they are and not packed, to release/.
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildExecutables } from "./executable/executables.js";
import { folderOf, LICENCES, SYSTEMS, USUAL_SYSTEMS } from "./executable/systems.js";
import { chosen, runScript, say } from "./script.js";

await runScript(async () => {
  const { values } = parseArgs({
    options: { offline: { type: "boolean" }, only: { type: "string" } },
  });
  const names = chosen(values.only, Object.keys(SYSTEMS)) ?? USUAL_SYSTEMS;
  const systems = names.map((name) => SYSTEMS[name]);
  const licences = await buildExecutables(systems, values);

  mkdirSync("release", { recursive: true });
  for (const system of systems) {
    copyFileSync(join(folderOf(system), system.program), join("release", system.program));
    say(`release/${system.program}`);
  }
  writeFileSync(join("release", LICENCES), licences);
  say(`release/${LICENCES}`);
});
