// A worker thread's entry. It answers each job with its outcome, in order.
import { parentPort } from "node:worker_threads";
import { runJob, type Job } from "../jobs/job.js";

parentPort!.on("message", (job: Job) => parentPort!.postMessage(runJob(job)));
