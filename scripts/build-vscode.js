// npm run build:vscode
import { mkdirSync } from "node:fs";
import { packExtension } from "./release/vscode.js";
import { runScript } from "./script.js";

await runScript(async () => {
  mkdirSync("release", { recursive: true });
  await packExtension("release/prettier-pascal.vsix");
});
