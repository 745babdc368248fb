/** A run that is over sooner than this shows no progress. */
const DELAY_MS = 500;
const INTERVAL_MS = 100;

/** A line on a terminal that counts the files done. Elsewhere it does nothing. */
export class Progress {
  private done = 0;
  private nextDrawing = Date.now() + DELAY_MS;
  private isShown = false;

  constructor(
    private readonly total: number,
    private readonly isWanted: boolean,
  ) {}

  advance(): void {
    this.done++;
    if (!this.isWanted || !process.stderr.isTTY || Date.now() < this.nextDrawing) return;
    this.nextDrawing = Date.now() + INTERVAL_MS;
    this.isShown = true;
    process.stderr.write(`\r${this.done} of ${this.total} files\x1b[K`);
  }

  /** Makes way for other output. */
  clear(): void {
    if (this.isShown) process.stderr.write("\r\x1b[K");
    this.isShown = false;
  }
}
