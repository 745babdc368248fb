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

  agreeOn(spelling: string, leastProjects = 1): boolean {
    const votes = this.byKey.get(spelling.toLowerCase());
    const inFavour = votes?.get(spelling);
    if (!votes || !inFavour || new Set(inFavour).size < leastProjects) return false;
    return inFavour.length >= AGREEMENT * [...votes.values()].flat().length;
  }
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

  agreesOnGlobal(spelling: string, unit: string): boolean {
    return this.imported.agreeOn(spelling, unit === "System" ? PROJECTS_FOR_SYSTEM : 1);
  }

  /** Some members are only ever overridden or published, and so never follow a dot. */
  agreesOnMember(spelling: string): boolean {
    return (this.afterDot.has(spelling) ? this.afterDot : this.alone).agreeOn(spelling);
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
