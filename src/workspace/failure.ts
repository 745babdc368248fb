import { getSystemErrorMap } from "node:util";

/** A problem that is the user's to solve. Its message is shown as it is. */
export class Failure extends Error {}

/** Its message names the configuration file, and is the same for every file under that. */
export class ConfigurationFailure extends Failure {}

/** For a system error, only its cause: the caller knows better which file to name. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || error.message;
}

/** Runs a file system call, and turns its error into "Cannot ACTION: reason." */
export function attempt<Result>(action: string, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    throw new Failure(`Cannot ${action}: ${reasonOf(error)}.`);
  }
}
