// `--cache` and the flags that go with it, which are Prettier's.
import { Failure } from "../../workspace/failure.js";
import { languageOfPath } from "../../workspace/language.js";

export interface CacheRequest {
  location: string | undefined;
  /** Whether a change shows in a file's bytes, or in its size and time. */
  strategy: "content" | "metadata";
}

interface CacheFlags {
  cache?: boolean;
  "cache-location"?: string;
  "cache-strategy"?: string;
}

/** Nothing without `--cache`. */
export function cacheRequestOf(flags: CacheFlags): CacheRequest | undefined {
  const { cache, "cache-location": location, "cache-strategy": strategy } = flags;
  if (!cache) {
    if (strategy !== undefined) throw new Failure("--cache-strategy works only with --cache.");
    return undefined;
  }
  if (strategy !== undefined && strategy !== "content" && strategy !== "metadata")
    throw new Failure(`--cache-strategy must be content or metadata, not "${strategy}".`);
  if (location !== undefined && languageOfPath(location))
    throw new Failure(`--cache-location would overwrite ${location}. Name a file for the cache.`);
  return { location: location || undefined, strategy: strategy ?? "content" };
}
