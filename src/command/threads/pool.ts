// Worker threads for large batches.
import { reasonOf } from "../../workspace/failure.js";
import { Thread } from "../../workspace/thread.js";
import { failed, type Job, type Outcome } from "../jobs/job.js";

/** Jobs that a worker holds at once, so that it need not wait for the main thread between two. */
const JOBS_IN_HAND = 4;

export class Pool {
  private readonly threads: Thread<Job, Outcome>[] = [];
  /** How many jobs to keep running. More would only wait behind a slow one. */
  readonly capacity: number;

  constructor(private readonly workers: number) {
    this.capacity = workers * JOBS_IN_HAND;
  }

  run(job: Job): Promise<Outcome> {
    // Threads start only when there is work for them, since the cache may leave none.
    if (this.threads.length < this.workers && this.threads.every(({ inHand }) => inHand.length > 0))
      this.threads.push(new Thread(new URL("worker.js", import.meta.url)));
    const load = ({ inHand }: Thread<Job, Outcome>): number =>
      inHand.reduce((sum, { task }) => sum + task.size, 0);
    const thread = this.threads.reduce((best, other) => (load(other) < load(best) ? other : best));
    return thread.run(job).catch((cause: unknown) => {
      const death = `The thread that was formatting this file died (${reasonOf(cause ?? "it exited")}).`;
      return failed(job.name, `${death} The file was left as it is.`);
    });
  }

  close(): void {
    for (const thread of this.threads) thread.stop();
  }
}
