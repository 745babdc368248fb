import type { Source } from "../../grammar/source.js";

/** The new spelling of each name that changes, by token index. */
export function respellNames(source: Source): Map<number, string> {
  void source;
  return new Map();
}
