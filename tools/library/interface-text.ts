// A unit's interface as the compiler sees it: with its include files and macros, and one branch of
// each conditional.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { OBJECT_PASCAL, type Dialect } from "../../grammar/dialects/dialect.js";
import { argumentOf, isInclude, symbolChangedBy } from "../../grammar/tokens/directives.js";
import { scan } from "../../grammar/scan/scanner.js";
import { Role, type Token } from "../../grammar/tokens/token.js";
import { readSource } from "./read-source.js";
import { SYMBOLS, type UnitSource } from "./units.js";

const DIALECT: Dialect = { ...OBJECT_PASCAL, nestsComments: true };

export function interfaceText({ path, includeFolders }: UnitSource): string {
  const reader = new Reader([dirname(path), ...includeFolders]);
  reader.read(path);
  return `${reader.text} implementation end.`;
}

class Reader {
  text = "";
  private isDone = false;
  private readonly symbols = new Set(SYMBOLS);
  private readonly macros = new Map<string, string>();
  /** For each open conditional, whether its current branch is taken, and whether any was. */
  private readonly open: { isTaken: boolean; wasTaken: boolean }[] = [];

  constructor(private readonly folders: string[]) {}

  read(path: string): void {
    for (const token of scan(readSource(path), DIALECT)) {
      if (this.isDone) return;
      if (token.role === Role.Opens) this.open.push({ isTaken: false, wasTaken: false });
      if (token.role === Role.Opens || token.role === Role.Switches) this.startBranch(token);
      else if (token.role === Role.Closes) this.open.pop();
      else if (this.open.every(({ isTaken }) => isTaken)) this.take(token);
    }
  }

  private startBranch(directive: Token): void {
    const conditional = this.open.at(-1)!;
    conditional.isTaken = !conditional.wasTaken && this.holds(directive);
    conditional.wasTaken ||= conditional.isTaken;
  }

  private holds(directive: Token): boolean {
    const argument = argumentOf(directive);
    if (directive.key === "else") return true;
    if (directive.key === "ifdef") return this.symbols.has(argument.split(/\W/)[0]);
    if (directive.key === "ifndef") return !this.symbols.has(argument.split(/\W/)[0]);
    return evaluate(argument, this.symbols);
  }

  private take(token: Token): void {
    if (token.role === Role.Directive) return this.obey(token);
    if (token.role !== Role.Code) return;
    this.isDone = token.key === "implementation";
    if (this.isDone) return;
    const isApart = !token.touchesPrevious || token.key !== "";
    this.text += (isApart ? " " : "") + (this.macros.get(token.key) ?? token.image);
  }

  private obey(directive: Token): void {
    const symbol = symbolChangedBy(directive);
    const macro = /:=([^]*)\}$/.exec(directive.image);
    this.text += directive.key === "scopedenums" ? directive.image : " ";
    if (symbol && macro) this.macros.set(symbol, macro[1]);
    else if (symbol && directive.key === "define") this.symbols.add(symbol);
    else if (symbol) this.symbols.delete(symbol);
    else if (isInclude(directive)) this.include(argumentOf(directive));
  }

  private include(name: string): void {
    const relative = name.replaceAll("\\", "/").replaceAll("'", "");
    const path = this.folders.map((folder) => join(folder, relative)).find(existsSync);
    if (!path) throw new Error(`The include file ${name} was not found.`);
    this.read(path);
  }
}

/** Reduces `defined(A) and not (B > 2)` from the inside out. Any test but `defined` is false. */
function evaluate(condition: string, symbols: Set<string>): boolean {
  let text = condition.replace(/\bdefined\s*\(\s*(\w+)\s*\)/g, (_, symbol: string) =>
    symbols.has(symbol) ? " true " : " false ",
  );
  const innermost = /\(([^()]*)\)/;
  while (innermost.test(text)) {
    text = text.replace(innermost, (_, inner: string) => ` ${evaluateFlat(inner)} `);
  }
  return evaluateFlat(text);
}

function evaluateFlat(text: string): boolean {
  const holds = (factor: string): boolean => /^\s*(true|not\s+false)\s*$/.test(factor);
  return text.split(/\bor\b/).some((term) => term.split(/\band\b/).every(holds));
}
