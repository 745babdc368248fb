// Worker threads for large batches.
import { getHeapStatistics } from "node:v8";
import { Worker } from "node:worker_threads";
import { reasonOf } from "../../workspace/failure.js";
import { failed, type Job, type Outcome } from "../jobs/job.js";

/** Jobs that a worker holds at once, so that it need not wait for the main thread between two. */
const JOBS_IN_HAND = 4;
/** Most of a file's tokens and trees then die young, and are never copied. */
const YOUNG_GENERATION_MB = 96;
/** Below this, a heap may well fill up. */
const SMALL_HEAP_MB = 1024;
const SMALL_YOUNG_GENERATION_MB = 6;

/**
 * Node ends the whole process, and not only the worker, if a heap passes its limit by 16 MB in one
 * step. Each collection of a large young generation can be such a step.
 */
function youngGenerationMb(): number {
  const isSmall = getHeapStatistics().heap_size_limit < SMALL_HEAP_MB * 2 ** 20;
  return isSmall ? SMALL_YOUNG_GENERATION_MB : YOUNG_GENERATION_MB;
}

interface Pending {
  job: Job;
  settle(outcome: Outcome): void;
}

interface Lane {
  worker: Worker;
  /** The first is the one being worked on. */
  inHand: Pending[];
}

export class Pool {
  private readonly lanes = new Set<Lane>();
  /** How many jobs to keep running. More would only wait behind a slow one. */
  readonly capacity: number;

  constructor(private readonly workers: number) {
    this.startLanes();
    this.capacity = workers * JOBS_IN_HAND;
  }

  run(job: Job): Promise<Outcome> {
    return new Promise((settle) => this.assign({ job, settle }));
  }

  async close(): Promise<void> {
    await Promise.all([...this.lanes].map(({ worker }) => worker.terminate()));
  }

  private assign(pending: Pending): void {
    const load = ({ inHand }: Lane): number => inHand.reduce((sum, { job }) => sum + job.size, 0);
    this.startLanes();
    const lane = [...this.lanes].reduce((best, other) => (load(other) < load(best) ? other : best));
    lane.inHand.push(pending);
    lane.worker.postMessage(pending.job);
  }

  private startLanes(): void {
    while (this.lanes.size < this.workers) this.lanes.add(this.startLane());
  }

  private startLane(): Lane {
    const worker = new Worker(new URL("worker.js", import.meta.url), {
      resourceLimits: { maxYoungGenerationSizeMb: youngGenerationMb() },
    });
    const lane: Lane = { worker, inHand: [] };
    let cause = "it exited";
    worker.on("message", (outcome: Outcome) => lane.inHand.shift()!.settle(outcome));
    worker.on("error", (error) => (cause = reasonOf(error)));
    worker.on("exit", () => this.retire(lane, cause));
    return lane;
  }

  private retire(lane: Lane, cause: string): void {
    this.lanes.delete(lane);
    const [lost, ...waiting] = lane.inHand;
    if (!lost) return;
    lost.settle(
      failed(
        lost.job.name,
        `The thread that was formatting this file died (${cause}). The file was left as it is.`,
      ),
    );
    for (const pending of waiting) this.assign(pending);
  }
}
