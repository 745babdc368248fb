// From `--lint` and the flags that go with it to a choice of rules, and the form of the reports.
import { RULES, type RuleChoice } from "../../lint/rules.js";
import { Failure } from "../../workspace/failure.js";
import { closest } from "../../workspace/hints.js";

interface LintFlags {
  lint?: boolean;
  strict?: boolean;
  rule?: string[];
  "no-rule"?: string[];
  "output-format"?: string;
}

export type OutputFormat = "text" | "sarif";

export function ruleChoiceOf(flags: LintFlags): RuleChoice | undefined {
  const { lint, strict, rule, "no-rule": noRule } = flags;
  if (lint) return { strict, added: rule?.map(knownId), dropped: noRule?.map(knownId) };
  if (strict || rule || noRule) throw new Failure("--strict, --rule and --no-rule need --lint.");
  return undefined;
}

export function outputFormatOf({ lint, "output-format": typed }: LintFlags): OutputFormat {
  if (typed === undefined) return "text";
  if (!lint) throw new Failure("--output-format works only with --lint.");
  const format = typed.toLowerCase();
  if (format === "text" || format === "sarif") return format;
  throw new Failure(`--output-format must be text or sarif, not "${typed}".`);
}

function knownId(typed: string): string {
  const ids = RULES.map(({ id }) => id);
  if (ids.includes(typed.toLowerCase())) return typed.toLowerCase();
  const meant = closest(typed, ids);
  const guess = meant ? ` Did you mean ${meant}?` : "";
  throw new Failure(`There is no rule "${typed}".${guess} The rules are ${ids.join(", ")}.`);
}
