// Settings of V8 for one run. They hold for a whole process, so only our own command may make them.

/** Less input is formatted before the optimising compiler has repaid its work. */
const SHORT_RUN_BYTES = 200_000;
/** A flag that a later V8 does not know would print an error. */
const NEWEST_NODE_MEASURED = 22;

/** By version of Node: a function must run some ten times as long before it is optimised. */
const LATER_OPTIMISING: Record<number, string | undefined> = {
  20: "--interrupt-budget=1000000",
  22: "--invocation-count-for-turbofan=30000",
};

/**
 * The formatter is a thousand small functions that call each other. With the default budget for
 * inlining them, compiling takes over a quarter of a run, and the code is hardly faster.
 */
const LESS_INLINING = "--max-inlined-bytecode-size-cumulative=100";

/** Call it before any file is formatted, and before any worker starts. */
export function tuneEngineFor(sizes: number[]): void {
  const version = parseInt(process.versions.node);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const flag = total < SHORT_RUN_BYTES ? LATER_OPTIMISING[version] : LESS_INLINING;
  if (flag && version <= NEWEST_NODE_MEASURED)
    process.getBuiltinModule("node:v8").setFlagsFromString(flag);
}
