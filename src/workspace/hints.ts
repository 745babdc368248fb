// Guesses at what was meant.
import leven from "leven";

/** Takes advice that changes neither the work nor the exit code. */
export type OnHint = (message: string) => void;

/** The name that `typed` is a slip for. Letter case, `-` and `_` make no difference. */
export function closest(typed: string, names: string[]): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");
  const slips = (name: string): number => leven(plain(typed), plain(name));
  // Two letters in the wrong order count as two slips.
  return names
    .filter((name) => slips(name) <= Math.min(2, plain(name).length / 2))
    .sort((a, b) => slips(a) - slips(b))[0];
}
