// The entry of the server's worker thread. It replies to each task.
import { parentPort, workerData } from "node:worker_threads";
import type { ProjectRequest } from "../workspace/configuration/project.js";
import { replyTo } from "./answer.js";
import type { Task } from "./task.js";

parentPort!.on("message", async (task: Task) => {
  parentPort!.postMessage(await replyTo(task, workerData as ProjectRequest));
});
