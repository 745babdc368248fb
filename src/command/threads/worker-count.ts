import { availableParallelism } from "node:os";

/** Each worker loads and warms up the formatter anew, which less input than this does not repay. */
const BYTES_PER_WORKER = 8_000_000;
const MAX_WORKERS = 8;
/** Well above what a byte of input takes of the heap, even in a table of one-digit numbers. */
const HEAP_PER_BYTE = 1000;

/** The number of workers worth starting for files of these sizes, which may be 0. */
export function workersFor(sizes: number[]): number {
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const worthStarting = Math.floor(total / BYTES_PER_WORKER);
  const count = Math.min(worthStarting, sizes.length, availableParallelism(), MAX_WORKERS);
  if (count > 1) return count;
  // A full heap ends the process if it is the main thread's, but costs one file if it is a worker's.
  const heapSize = process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit;
  return sizes.some((size) => size * HEAP_PER_BYTE > heapSize) ? 1 : 0;
}
