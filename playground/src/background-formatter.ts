import type { Answer, Question } from "./messages.js";
// Inline, so that a new worker starts without a request to the server.
import FormatWorker from "./worker/main.js?worker&inline";

const TYPING_PAUSE_MS = 120;
/** How long a question waits for the worker to finish an outdated one, before it gets a new worker. */
const PATIENCE_MS = 1000;

/** Runs the formatter in a worker. Only the latest question is ever answered. */
export class BackgroundFormatter {
  private worker = this.startWorker();
  private latest: Question | undefined;
  private running: Question | undefined;
  private pause: number | undefined;
  private deadline: number | undefined;

  constructor(private readonly onAnswer: (answer: Answer, question: Question) => void) {}

  ask(question: Question): void {
    this.latest = question;
    window.clearTimeout(this.pause);
    this.pause = window.setTimeout(() => {
      this.pause = undefined;
      this.sendLatest();
    }, TYPING_PAUSE_MS);
  }

  private sendLatest(): void {
    if (this.running) {
      this.deadline ??= window.setTimeout(() => this.replaceWorker(), PATIENCE_MS);
    } else if (this.latest && this.pause === undefined) {
      this.running = this.latest;
      this.worker.postMessage(this.running);
    }
  }

  private startWorker(): Worker {
    const worker = new FormatWorker();
    worker.onmessage = ({ data }: MessageEvent<Answer>) => this.finish(data);
    worker.onerror = ({ message }) =>
      this.finish({ kind: "failure", message: `The formatter stopped. ${message ?? ""}` });
    return worker;
  }

  private replaceWorker(): void {
    this.worker.onmessage = this.worker.onerror = null;
    this.worker.terminate();
    this.worker = this.startWorker();
    this.becomeIdle();
    this.sendLatest();
  }

  private finish(answer: Answer): void {
    const question = this.running;
    this.becomeIdle();
    if (question && question === this.latest) this.onAnswer(answer, question);
    else this.sendLatest();
  }

  private becomeIdle(): void {
    window.clearTimeout(this.deadline);
    this.running = this.deadline = undefined;
  }
}
