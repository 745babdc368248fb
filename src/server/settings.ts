// What a client may choose. None of it changes the style, so that a save agrees with CI.
import type { RuleChoice } from "../lint/rules.js";
import type { ProjectRequest } from "../workspace/configuration/project.js";

/** What the server's command line says. `lint` is missing without `--lint`. */
export type ServerRequest = ProjectRequest & { lint: RuleChoice | undefined };

const CONVENTIONS = ["off", "default", "strict"] as const;

type Conventions = (typeof CONVENTIONS)[number];

/** The key that holds ours among the editor's settings. */
export const SECTION = "prettierPascal";

/** A client can send anything, so this takes anything. */
export function fieldOf(object: unknown, name: string): unknown {
  return (object as Record<string, unknown> | null | undefined)?.[name];
}

/** Nothing if the settings do not say. Throws for a value that means nothing. */
export function conventionsIn(settings: unknown): Conventions | undefined {
  const value = fieldOf(settings, "conventions") ?? undefined;
  if (value === undefined) return undefined;
  const conventions = CONVENTIONS.find((choice) => choice === value);
  if (conventions) return conventions;
  throw new Error(`conventions must be off, default or strict, not ${JSON.stringify(value)}.`);
}

/** The client's setting wins over `--lint` and `--strict`, and keeps `--rule` and `--no-rule`. */
export function rulesFor(
  conventions: Conventions,
  flags: RuleChoice | undefined,
): RuleChoice | undefined {
  return conventions === "off" ? undefined : { ...flags, strict: conventions === "strict" };
}

/** A mistyped value must not grant trust. */
export function isTrustedBy(initializationOptions: unknown): boolean {
  return (fieldOf(initializationOptions, "trusted") ?? true) === true;
}
