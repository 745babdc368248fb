// A worker thread that formats. If it dies, as when a file exhausts the memory, that costs one task.
import { getHeapStatistics } from "node:v8";
import { Worker } from "node:worker_threads";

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

/** The script must reply to each task with one message, in order. */
export class Thread<Task, Reply> {
  /** The first is the one being worked on. */
  readonly inHand: { task: Task; resolve(reply: Reply): void; reject(cause: unknown): void }[] = [];
  private worker: Worker | undefined;

  constructor(
    private readonly script: URL,
    private readonly workerData?: unknown,
  ) {
    this.worker = this.start();
  }

  /** If the thread dies over this task, it rejects with the error, or with nothing after an exit. */
  run(task: Task): Promise<Reply> {
    (this.worker ??= this.start()).postMessage(task);
    return new Promise((resolve, reject) => this.inHand.push({ task, resolve, reject }));
  }

  /** The task being worked on fails with `cause`. A new worker takes the others, and any later ones. */
  stop(cause?: unknown): void {
    void this.worker?.terminate();
    this.worker = undefined;
    this.inHand.shift()?.reject(cause);
    for (const { task } of this.inHand) (this.worker ??= this.start()).postMessage(task);
  }

  private start(): Worker {
    const worker: Worker = new Worker(this.script, {
      workerData: this.workerData,
      resourceLimits: { maxYoungGenerationSizeMb: youngGenerationMb() },
      stdout: true,
    });
    // Standard output belongs to the formatted code, or to the server's protocol.
    worker.stdout.on("data", (chunk: Buffer) => process.stderr.write(chunk));
    const isCurrent = (): boolean => this.worker === worker;
    let cause: unknown;
    return worker
      .on("message", (reply: Reply) => isCurrent() && this.inHand.shift()?.resolve(reply))
      .on("error", (error) => (cause = error))
      .on("exit", () => isCurrent() && this.stop(cause));
  }
}
