// Chevrotain validates, and makes its tables from, the grammar that it recorded. These tests hold
// that recording to what the rules really do.
import { GAstVisitor, tokenMatcher } from "chevrotain";
import { expect, test, vi } from "vitest";
import { INCLUDED } from "../../grammar/rules/expressions.js";
import { FileRules } from "../../grammar/rules/files.js";
import { parseSource } from "../../grammar/source.js";
import { codeSections } from "../../grammar/dialects/inno-sections.js";
import { withLineFeeds } from "../../src/text/line-ends.js";
import { snapshots } from "../support/snapshots.js";

const rules = new FileRules().getGAstProductions();

class Calls extends GAstVisitor {
  names = [];
  visitNonTerminal = ({ nonTerminalName }) => this.names.push(nonTerminalName);
}

test("each rule can be reached from one that reads a whole file", () => {
  const reached = new Set(Object.keys(rules).filter((name) => /^module$|Fragment$/.test(name)));
  for (const name of reached) {
    const calls = new Calls();
    rules[name].accept(calls);
    for (const callee of calls.names) reached.add(callee);
  }
  expect([...reached].sort()).toEqual(Object.keys(rules).sort());
});

/** Where a production can end, if it starts at one of `starts`. A step is a token or a rule's name. */
function endsOf(production, steps, starts) {
  const sequence = (from) =>
    production.definition.reduce((at, part) => endsOf(part, steps, at), from);
  const step = (fits) => starts.filter((at) => at < steps.length && fits(steps[at]));
  const repeated = (from) => {
    const ends = new Set(from);
    for (const at of ends) for (const end of sequence([at])) ends.add(end);
    return [...ends];
  };
  const { terminalType, nonTerminalName } = production;
  switch (production.constructor.name) {
    case "Terminal":
      return step((it) => it.tokenType && tokenMatcher(it, terminalType)).map((at) => at + 1);
    case "NonTerminal":
      return step((it) => it === nonTerminalName).map((at) => at + 1);
    case "Alternation":
      return [...new Set(production.definition.flatMap((way) => endsOf(way, steps, starts)))];
    case "Option":
      return [...new Set([...starts, ...sequence(starts)])];
    case "Repetition":
      return repeated(starts);
    case "RepetitionMandatory":
      return repeated(sequence(starts));
    default:
      return sequence(starts);
  }
}

/** Each different run of steps that a rule took, by the rule's name. */
function runsWhileParsingSnapshots() {
  const runs = new Map(Object.keys(rules).map((name) => [name, new Map()]));
  let steps = [];
  const start = FileRules.prototype.performSelfAnalysis;
  vi.spyOn(FileRules.prototype, "performSelfAnalysis").mockImplementation(function () {
    start.call(this);
    const consume = this.consume;
    this.consume = (...args) => {
      steps.push(consume.apply(this, args));
      return steps.at(-1);
    };
    for (const name of runs.keys()) {
      const rule = this[name];
      const watching =
        (run) =>
        (...args) => {
          const outer = steps;
          outer.push(name);
          const own = (steps = []);
          const result = run.apply(this, args);
          steps = outer;
          // An include file may stand for an operand or a type, and then there is nothing to take.
          if (result !== INCLUDED && this.errors.length === 0)
            runs.get(name).set(own.map((it) => it.tokenType?.name ?? it).join(" "), own);
          return result;
        };
      // Another rule runs the action, and only the parser's user calls the rule itself.
      rule.originalGrammarAction = watching(rule.originalGrammarAction);
      this[name] = Object.assign(watching(rule), rule);
    }
  });
  for (const { name, input } of snapshots) {
    const text = withLineFeeds(input);
    if (!/\.is[sh]$/.test(name)) parseSource(text, false);
    else
      for (const { start, end, preprocessor } of codeSections(text))
        parseSource(text.slice(start, end), true, preprocessor);
  }
  return runs;
}

test("the tokens and rules that each rule takes from the snapshots follow its recorded form", () => {
  for (const [name, runs] of runsWhileParsingSnapshots()) {
    expect.soft(runs.size, `snapshots that use ${name}`).toBeGreaterThan(0);
    const unrecorded = [...runs]
      .filter(([, steps]) => !endsOf(rules[name], steps, [0]).includes(steps.length))
      .map(([description]) => description);
    expect.soft(unrecorded, name).toEqual([]);
  }
});
