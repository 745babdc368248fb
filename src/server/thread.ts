// The server formats in a worker thread. A document that exhausts the memory, or a configuration
// that prints, exits or never ends, then costs one answer and not the server.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { reasonOf } from "../workspace/failure.js";
import type { ProjectRequest } from "../workspace/configuration/project.js";
import { failedAnswer } from "./diagnostics.js";
import { OUTDATED, type Answer, type Reply, type Task } from "./task.js";

const TIME_LIMIT_SECONDS = 60;
/** Most of a document's tokens and trees then die young, and are never copied. */
const YOUNG_GENERATION_MB = 96;

export class FormatterThread {
  private worker: Worker | undefined;
  private lastAnswer: Promise<unknown> = Promise.resolve();

  constructor(private readonly request: ProjectRequest) {
    this.worker = this.start();
  }

  /** Tasks run one at a time, in order. The promise is never rejected. */
  run(task: Task): Promise<Answer> {
    const answer = this.lastAnswer.then(() => this.answer(task));
    this.lastAnswer = answer;
    return answer;
  }

  private async answer(task: Task): Promise<Answer> {
    try {
      for (;;) {
        const reply = await this.ask((this.worker ??= this.start()), task);
        if (reply !== OUTDATED) return reply;
        this.stop();
      }
    } catch (error) {
      this.stop();
      return failedAnswer(`The formatter stopped: ${reasonOf(error)}.`);
    }
  }

  private async ask(worker: Worker, task: Task): Promise<Reply> {
    const giveUp = new AbortController();
    const onExit = (): void => giveUp.abort(new Error("its thread exited"));
    const onTime = (): void => giveUp.abort(new Error(`it took over ${TIME_LIMIT_SECONDS} s`));
    const timer = setTimeout(onTime, TIME_LIMIT_SECONDS * 1000);
    worker.once("exit", onExit).postMessage(task);
    try {
      const [reply] = await once(worker, "message", { signal: giveUp.signal });
      return reply;
    } catch (error) {
      throw giveUp.signal.reason ?? error;
    } finally {
      clearTimeout(timer);
      worker.off("exit", onExit);
    }
  }

  private start(): Worker {
    const worker = new Worker(new URL("server-worker.js", import.meta.url), {
      workerData: this.request,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
      stdout: true,
    });
    // Standard output belongs to the protocol.
    worker.stdout.on("data", (chunk: Buffer) => process.stderr.write(chunk));
    const forget = (): void => {
      if (this.worker === worker) this.worker = undefined;
    };
    return worker.on("error", forget).on("exit", forget);
  }

  private stop(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }
}
