import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Reach } from "./reach.js";

/** Ends an endless loop. A limit on the clock's time would depend on the machine's load. */
const CPU_SECONDS_OF_A_PROCESS = 20;

/** A temporary copy of the checkout, whose source may be changed and tested. */
export class Copy {
  private readonly root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "mutation-")));
  readonly log = join(this.root, "reach.log");

  constructor() {
    const list = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
    for (const path of execFileSync("git", list, { encoding: "utf8" }).split("\0"))
      if (fs.existsSync(path)) fs.cpSync(path, join(this.root, path));
    fs.symlinkSync(resolve("node_modules"), join(this.root, "node_modules"));
    fs.writeFileSync(this.log, "");
    // Some tests start the command as another user.
    fs.chmodSync(this.root, 0o755);
    fs.chmodSync(this.log, 0o666);
  }

  read(path: string): string {
    return fs.readFileSync(resolve(this.root, path), "utf8");
  }

  write(path: string, text: string): void {
    fs.writeFileSync(join(this.root, path), text);
  }

  /** Gives the output of the run if a test fails. */
  failureOf(reach: Reach): string | undefined {
    this.write("reach.json", JSON.stringify(reach));
    const startsCommand = (test: string): boolean => /\/support\.js"|dist\//.test(this.read(test));
    const steps = [
      `ulimit -c 0 && ulimit -t ${CPU_SECONDS_OF_A_PROCESS}`,
      ...(Object.keys(reach).some(startsCommand) ? ["node scripts/build.js"] : []),
      "node_modules/.bin/vitest run --root . --config tools/mutation/vitest.config.ts",
    ];
    const { status, signal, stdout, stderr } = spawnSync("sh", ["-c", steps.join(" && ")], {
      cwd: this.root,
      env: { ...process.env, CI: "true", NO_COLOR: "1" },
      maxBuffer: 1 << 28,
    });
    if (signal === "SIGINT") throw new Error("Interrupted.");
    // Or a fault would count as caught when, say, `npm ci` has emptied node_modules meanwhile.
    if (!stdout.includes(" RUN ")) throw new Error(`The tests did not start.\n${stderr}`);
    return status === 0 ? undefined : `${stdout}${stderr}`;
  }

  remove(): void {
    fs.rmSync(this.root, { recursive: true, force: true });
  }
}
