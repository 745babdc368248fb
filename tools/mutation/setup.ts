// Runs before each test file in the copy: logs the tests for reach.ts, or skips those out of reach.
import { appendFileSync, readFileSync } from "node:fs";
import { relative } from "node:path";
import { Worker } from "node:worker_threads";
import { beforeEach, expect } from "vitest";
import type { Reach } from "./reach.js";

const CPU_MICROSECONDS_OF_A_TEST = 4e6;

// Only another thread can end an endless loop. The limit on the whole process would take longer.
const deadline = new Float64Array(new SharedArrayBuffer(8)).fill(Infinity);
const watch = `const { workerData: deadline } = require("node:worker_threads");
setInterval(() => process.cpuUsage().user > deadline[0] && process.kill(process.pid, 9), 200);`;
new Worker(watch, { eval: true, execArgv: [], workerData: deadline }).unref();

const file = relative(".", expect.getState().testPath!);
const reach: Reach = JSON.parse(readFileSync("reach.json", "utf8"));
const tests = reach[file];

function startEntry(line: string): void {
  appendFileSync("reach.log", `${line}\n`);
  Reflect.deleteProperty(globalThis, "reachedFaults");
}

startEntry(`file ${file}`);
beforeEach(({ task, skip, onTestFinished }) => {
  if (tests !== "all" && !tests.includes(task.id)) skip();
  startEntry(`test ${task.id}`);
  onTestFinished(() => startEntry(`file ${file}`));
  deadline[0] = process.cpuUsage().user + CPU_MICROSECONDS_OF_A_TEST;
});
