import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

export function findChromium(): string {
  const { CHROMIUM, PATH = "" } = process.env;
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = (CHROMIUM ? [CHROMIUM] : onPath).find((path) => existsSync(path));
  if (found) return found;
  throw new Error(
    `The browser tests need Chromium, and it is not ${CHROMIUM ? `at ${CHROMIUM}` : "on the PATH"}. ` +
      "Install it (on Debian: sudo apt-get install chromium), " +
      "or set CHROMIUM to the path of Chromium or Chrome.",
  );
}
