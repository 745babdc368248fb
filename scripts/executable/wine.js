// A new Windows 10 under wine, for the build and for tests.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { run } from "../script.js";

/** Gives the variables under which `wine` uses it, and the way to end it. */
export async function startWindows() {
  const variables = {
    WINEPREFIX: mkdtempSync(join(tmpdir(), "prettier-pascal-wine-")),
    WINEDEBUG: "-all",
    // Wine would offer to download .NET and a browser, and add entries to the desktop's menu.
    WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe=",
    // Wine reads file names in the locale's encoding.
    LC_ALL: "C.UTF-8",
  };
  // Wine's server would inherit a pipe, and hold it open.
  const options = { env: { ...process.env, ...variables }, stdio: "ignore" };
  const stop = async () => {
    for (const flag of ["--kill", "--wait"])
      await run("wineserver", [flag], options).catch(() => {});
    rmSync(variables.WINEPREFIX, { recursive: true, force: true });
  };
  try {
    // Otherwise Windows shuts down between two programs, and takes seconds to start again.
    await run("wineserver", ["--persistent=600"], options);
    await run("wine", ["wineboot", "--init"], options);
    await run("wine", ["winecfg", "-v", "win10"], options);
  } catch (error) {
    await stop();
    throw error;
  }
  return { variables, stop };
}
