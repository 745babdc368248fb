import { availableParallelism } from "node:os";

/** Each worker loads and warms up the formatter anew, which less input than this does not repay. */
const BYTES_PER_WORKER = 8_000_000;
const MAX_WORKERS = 8;

/** The number of workers worth starting for files of these sizes, which may be 0. */
export function workersFor(sizes: number[]): number {
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const worthStarting = Math.floor(total / BYTES_PER_WORKER);
  const count = Math.min(worthStarting, sizes.length, availableParallelism(), MAX_WORKERS);
  return count > 1 ? count : 0;
}
