// Settings of V8 for one run. They hold for a whole process, so only our own command may make them.

/** Less input is formatted before the optimising compiler has repaid its work. */
const SHORT_RUN_BYTES = 200_000;
/** A flag that a later V8 does not know would print an error. */
const NEWEST_NODE_MEASURED = 22;
const NODE_MAJOR = parseInt(process.versions.node);

/** No optimising compiler, and no marking of a heap that the run ends too soon to fill. */
const SHORT_RUN = "--no-opt --no-incremental-marking";

/**
 * The formatter is a thousand small functions that call each other. With the default budget for
 * inlining them, compiling takes over a quarter of a run, and the code is hardly faster. Nor does it
 * pay to compile each loop's first round on its own.
 */
const LESS_INLINING = "--max-inlined-bytecode-size-cumulative=100 --no-turbo-loop-peeling";
/**
 * A function that is optimised early has not met its rarer cases, and is soon compiled again. Later
 * versions of V8 have no such flag.
 */
const LATER_OPTIMISING = NODE_MAJOR === 20 ? "--interrupt-budget=300000" : "";

/** Call it before any file is formatted, and before any worker starts. */
export function tuneEngineFor(sizes: number[]): void {
  if (NODE_MAJOR > NEWEST_NODE_MEASURED) return;
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const flags = total < SHORT_RUN_BYTES ? SHORT_RUN : `${LESS_INLINING} ${LATER_OPTIMISING}`;
  process.getBuiltinModule("node:v8").setFlagsFromString(flags);
}
