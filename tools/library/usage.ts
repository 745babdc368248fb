// How code that is written for Delphi spells each name. A file has one vote for each spelling in it.
import glob from "fast-glob";
import type { Branch } from "../../grammar/branches/conditionals.js";
import { SourceError } from "../../grammar/tokens/errors.js";
import { parseSource, type Source } from "../../grammar/source.js";
import { Role } from "../../grammar/tokens/token.js";
import * as T from "../../grammar/tokens/vocabulary.js";
import { withoutEscape } from "../../src/names/symbols/letters.js";
import { Model } from "../../src/names/model.js";
import { remember } from "../../src/remember.js";
import { readSource } from "./read-source.js";

/** The share of the votes on a name that a spelling needs. */
const AGREEMENT = 0.75;

/** How many projects must use a spelling other than Free Pascal's, for it to count as Delphi's. */
const PROJECTS_FOR_OTHER_SPELLING = 2;

/**
 * How many projects must use a name of System. Every file sees that unit, and Free Pascal's has much
 * that Delphi's lacks, which a project for both compilers would let in.
 */
const PROJECTS_FOR_SYSTEM = 3;

class Votes {
  /** For each key and spelling, the project of each file that has it. */
  private readonly byKey = new Map<string, Map<string, string[]>>();

  add(spellings: Set<string>, project: string): void {
    for (const spelling of spellings) {
      const votes = remember(this.byKey, spelling.toLowerCase(), () => new Map<string, string[]>());
      remember(votes, spelling, () => []).push(project);
    }
  }

  has(spelling: string): boolean {
    return this.byKey.has(spelling.toLowerCase());
  }

  /** Free Pascal's spelling if the votes agree, or that and Delphi's, the better first, or none. */
  spellingsFor(spelling: string, leastProjects = 1): string[] {
    const votes = this.byKey.get(spelling.toLowerCase()) ?? new Map<string, string[]>();
    const total = [...votes.values()].flat().length;
    const share = (each: string): number => (votes.get(each)?.length ?? 0) / total;
    const projects = (each: string): number => new Set(votes.get(each)).size;
    if (share(spelling) >= AGREEMENT) return projects(spelling) >= leastProjects ? [spelling] : [];
    const [other] = [...votes.keys()].sort((a, b) => share(b) - share(a));
    const isDelphis =
      share(other) > 1 / 2 &&
      other !== spelling &&
      // Lower case has no vote, so it takes a word to show that `cx` is not meant.
      (spelling !== spelling.toLowerCase() || wordsIn(other) > 0) &&
      projects(other) >= Math.max(leastProjects, PROJECTS_FOR_OTHER_SPELLING);
    return isDelphis ? [other, spelling].sort((a, b) => wordsIn(b) - wordsIn(a)) : [];
  }
}

/** `StrPos` shows more words than `strpos`, and `mrOk` than `mrOK`. `UnLock` splits a word. */
function wordsIn(spelling: string): number {
  const words = spelling.match(/[A-Z][a-z]/g)?.length ?? 0;
  return /^(?:Un|Re|Inter|Poly|Broad)[A-Z]/.test(spelling) ? words - 2 : words;
}

export class Usage {
  private readonly alone = new Votes();
  private readonly afterDot = new Votes();
  /** Like `alone`, but without the names that the file declares itself. */
  private readonly imported = new Votes();

  constructor(projects: string[]) {
    for (const cwd of projects) {
      const options = { cwd, absolute: true, caseSensitiveMatch: false };
      for (const path of glob.sync("**/*.{pas,dpr}", options)) {
        const source = unlessRefused(path);
        if (source) this.read(source, cwd);
      }
    }
  }

  spellingsOfGlobal(spelling: string, unit: string): string[] {
    return this.imported.spellingsFor(spelling, unit === "System" ? PROJECTS_FOR_SYSTEM : 1);
  }

  /** Some members are only ever overridden or published, and so never follow a dot. */
  spellingsOfMember(spelling: string): string[] {
    return (this.afterDot.has(spelling) ? this.afterDot : this.alone).spellingsFor(spelling);
  }

  private read(source: Source, project: string): void {
    const declared = new Set(new Model(source).declarations.map(({ name }) => name.key));
    const code = source.tokens.filter(
      (token) =>
        token.role === Role.Code && !isForFreePascal(source.conditionals.branchAt(token.index)),
    );
    const alone = new Set<string>();
    const afterDot = new Set<string>();
    for (const [at, { image, key }] of code.entries()) {
      const spelling = withoutEscape(image);
      // Writing all in lower case is a habit, and says nothing of the declaration.
      if (key === "" || spelling === key) continue;
      (code[at - 1]?.tokenType === T.Dot ? afterDot : alone).add(spelling);
    }
    this.alone.add(alone, project);
    this.afterDot.add(afterDot, project);
    const imported = [...alone].filter((spelling) => !declared.has(spelling.toLowerCase()));
    this.imported.add(new Set(imported), project);
  }
}

/** Whether it is under `{$IFDEF FPC}`, or the `{$ELSE}` of `{$IFNDEF FPC}`. */
function isForFreePascal(branch: Branch): boolean {
  const { conditional } = branch;
  if (!conditional) return false;
  const upToHere = conditional.branches.slice(0, conditional.branches.indexOf(branch) + 1);
  const requiresIt = (each: Branch): boolean =>
    each.condition?.question.startsWith("fpc#") === true &&
    each.condition.answer === (each === branch);
  return upToHere.some(requiresIt) || isForFreePascal(conditional.parent);
}

function unlessRefused(path: string): Source | undefined {
  try {
    return parseSource(readSource(path), false);
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}
