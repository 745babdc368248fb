// Guesses at what was meant.
import leven from "leven";

/** Takes advice that changes neither the work nor the exit code. */
export type OnHint = (message: string) => void;

/** The name that `typed` is a misspelling of. Letter case, `-` and `_` make no difference. */
export function closest(typed: string, names: string[]): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");
  const distance = (name: string): number => leven(plain(typed), plain(name));
  // Two letters in the wrong order count as two edits.
  return names
    .filter((name) => distance(name) <= Math.min(2, plain(name).length / 2))
    .sort((a, b) => distance(a) - distance(b))[0];
}
