import { runJob, type Job, type Outcome } from "../jobs/job.js";
import { workersFor } from "./worker-count.js";

/** Runs a job that is in no batch. A large one gets a worker, in case it exhausts the memory. */
export async function runAlone(job: Job): Promise<Outcome> {
  if (workersFor([job.size]) === 0) return runJob(job);
  const pool = new (await import("./pool.js")).Pool(1);
  return pool.run(job).finally(() => pool.close());
}
