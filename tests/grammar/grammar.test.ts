import { GAstVisitor, LLkLookaheadStrategy } from "chevrotain";
import { expect, test } from "vitest";
import { FileRules } from "../../grammar/rules/files.js";
import { FirstTokenStrategy } from "../../grammar/rules/first-tokens.js";
import { vocabulary } from "../../grammar/tokens/vocabulary.js";

test("the grammar passes Chevrotain's validation, which is skipped at run time", () => {
  expect(() => new FileRules(true)).not.toThrow();
});

class Decisions extends GAstVisitor {
  found = [];
  visitAlternation = (node) => this.found.push(["buildLookaheadForAlternation", node]);
  visitOption = (node) => this.found.push(["buildLookaheadForOptional", node, "Option"]);
  visitRepetition = (node) => this.found.push(["buildLookaheadForOptional", node, "Repetition"]);
  visitRepetitionMandatory = (node) =>
    this.found.push(["buildLookaheadForOptional", node, "RepetitionMandatory"]);
}

test("our tables decide as Chevrotain's own lookahead does, at every token type", () => {
  const strategies = [new FirstTokenStrategy(), new LLkLookaheadStrategy({ maxLookahead: 1 })];
  const parsers = vocabulary.map((tokenType) => {
    const next = () => ({ tokenType, tokenTypeIdx: tokenType.tokenTypeIdx });
    return { peek: next, LA_FAST: next };
  });
  let count = 0;
  for (const rule of Object.values(new FileRules().getGAstProductions())) {
    const decisions = new Decisions();
    rule.accept(decisions);
    for (const [method, { idx, hasPredicates, definition }, prodType] of decisions.found) {
      const request = { rule, prodType, prodOccurrence: idx, maxLookahead: 1, hasPredicates };
      // With gates: the first few are shut, from none to all.
      const gatings = Array.from({ length: hasPredicates ? definition.length + 1 : 1 }, (_, shut) =>
        definition.map((_, way) => ({ GATE: () => way >= shut })),
      );
      const [ours, theirs] = strategies
        .map((strategy) => strategy[method](request))
        .map((decide) =>
          gatings.map((gates) => parsers.map((parser) => decide.call(parser, gates))),
        );
      expect(ours, `${rule.name}: ${prodType ?? "Alternation"} ${idx}`).toEqual(theirs);
      count++;
    }
  }
  expect(count).toBeGreaterThan(100);
});
