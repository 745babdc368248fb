// From `--lint` and the flags that go with it to a choice of rules.
import { RULES, type RuleChoice } from "../../lint/rules.js";
import { Failure } from "../../workspace/failure.js";
import { closest } from "../../workspace/hints.js";

interface LintFlags {
  lint?: boolean;
  strict?: boolean;
  rule?: string[];
  "no-rule"?: string[];
}

export function ruleChoiceOf(flags: LintFlags): RuleChoice | undefined {
  const { lint, strict, rule, "no-rule": noRule } = flags;
  if (lint) return { strict, added: rule?.map(knownId), dropped: noRule?.map(knownId) };
  if (strict || rule || noRule) throw new Failure("--strict, --rule and --no-rule need --lint.");
  return undefined;
}

function knownId(typed: string): string {
  const ids = RULES.map(({ id }) => id);
  if (ids.includes(typed.toLowerCase())) return typed.toLowerCase();
  const meant = closest(typed, ids);
  const guess = meant ? ` Did you mean ${meant}?` : "";
  throw new Failure(`There is no rule "${typed}".${guess} The rules are ${ids.join(", ")}.`);
}
