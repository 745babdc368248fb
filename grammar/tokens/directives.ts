// What the text of a compiler directive, or of an Inno Setup preprocessor line, says.
import { Role, type Token } from "./token.js";

const ROLES = new Map<string, Role>();
for (const name of "if ifdef ifndef ifopt ifc ifexist ifnexist".split(" "))
  ROLES.set(name, Role.Opens);
for (const name of "else elseif elsec elifc elif".split(" ")) ROLES.set(name, Role.Switches);
for (const name of "endif ifend endc".split(" ")) ROLES.set(name, Role.Closes);

const PARTS = /^(?:\{\$|\(\*\$|\{?#[ \t]*|\$[ \t]*)(?:[?^.]|\w*)([^]*?)(?:\}|\*\)|\$)?$/;
const SYMBOL_TEST = /^(not\b\s*|!)?\(?(un)?defined\s*\(?\s*([\w.]+)[\s)]*$/;

export function directiveRole(name: string): Role {
  return ROLES.get(name) ?? Role.Directive;
}

/** What follows the directive's name, in lower case. */
export function argumentOf(directive: Token): string {
  return PARTS.exec(directive.image)![1].trim().toLowerCase();
}

export function isInclude(token: Token): boolean {
  if (token.role !== Role.Directive) return false;
  if (token.key === "include" || token.key === "emit") return true;
  return token.key === "i" && !/^([+-]|$)/.test(argumentOf(token));
}

/** Whether it is a line of an Inno Setup script that is not Pascal: `#define`, or a `;` comment. */
export function isScriptLine({ role, image }: Token): boolean {
  return role !== Role.Code && (image[0] === "#" || image[0] === ";");
}

/** The symbol that a `{$DEFINE}` or `{$UNDEF}` changes. */
export function symbolChangedBy(directive: Token): string | undefined {
  return directive.key === "define" || directive.key === "undef" ? firstWord(directive) : undefined;
}

/**
 * The name, in lower case, that a directive defines or undefines. It has a value, as written, in Free
 * Pascal's `{$DEFINE Name := Value}` and Mac Pascal's `{$DEFINEC Name Value}`.
 */
export function macroDefinedBy(
  directive: Token,
): { name: string; value: string | undefined } | undefined {
  if (!/^(?:define|undef)c?$/.test(directive.key)) return undefined;
  const [, name, assignment, rest] = /^\s*(\w*)\s*(:=)?([^]*)/.exec(
    PARTS.exec(directive.image)![1],
  )!;
  const hasValue = directive.key === "definec" || (directive.key === "define" && assignment);
  return { name: name.toLowerCase(), value: hasValue ? rest : undefined };
}

/** A branch is taken when `question` has this `answer`. Equal questions are equal strings. */
export interface Condition {
  question: string;
  answer: boolean;
}

/** The condition of an opening or switching directive. `{$ELSE}` has none. */
export function conditionOf(directive: Token): Condition | undefined {
  switch (directive.key) {
    case "else":
    case "elsec":
      return undefined;
    case "ifdef":
    case "ifndef":
      return { question: firstWord(directive), answer: directive.key === "ifdef" };
    case "ifopt":
      return { question: `$${firstWord(directive)}`, answer: !argumentOf(directive).includes("-") };
  }
  // HP Pascal puts the expression in quotes, and its symbols are Booleans: `$if 'not Debug'$`.
  const expression = argumentOf(directive).replace(/^'\s*(not\s+)?(\w+)\s*'$/, "$1defined($2)");
  const test = SYMBOL_TEST.exec(expression);
  if (test) return { question: test[3], answer: Boolean(test[1]) === Boolean(test[2]) };
  return { question: `(${expression.replace(/\s+/g, "")})`, answer: true };
}

function firstWord(directive: Token): string {
  return /^[\w.]*/.exec(argumentOf(directive))![0];
}
