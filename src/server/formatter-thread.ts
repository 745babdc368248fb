// The server formats in a worker thread. A document that exhausts the memory, or a configuration
// that prints, exits or never ends, then costs one answer and not the server.
import { reasonOf } from "../workspace/failure.js";
import type { ProjectRequest } from "../workspace/configuration/project.js";
import { Thread } from "../workspace/thread.js";
import { failedAnswer } from "./diagnostics.js";
import { OUTDATED, type Answer, type Reply, type Task } from "./task.js";

const TIME_LIMIT_SECONDS = 60;

export class FormatterThread {
  private readonly thread: Thread<Task, Reply>;
  private lastAnswer: Promise<unknown> = Promise.resolve();

  constructor(request: ProjectRequest) {
    this.thread = new Thread(new URL("server-worker.js", import.meta.url), request);
  }

  /** Tasks run one at a time, in order. The promise is never rejected. */
  run(task: Task): Promise<Answer> {
    const answer = this.lastAnswer.then(() => this.answer(task));
    this.lastAnswer = answer;
    return answer;
  }

  private async answer(task: Task): Promise<Answer> {
    const giveUp = (): void => this.thread.stop(`it took over ${TIME_LIMIT_SECONDS} s`);
    const timer = setTimeout(giveUp, TIME_LIMIT_SECONDS * 1000);
    try {
      for (;;) {
        const reply = await this.thread.run(task);
        if (reply !== OUTDATED) return reply;
        this.thread.stop();
      }
    } catch (cause) {
      return failedAnswer(`The formatter stopped: ${reasonOf(cause ?? "its thread exited")}.`);
    } finally {
      clearTimeout(timer);
    }
  }
}
