// Inside `with`, any name may be a member of something unseen. But `with` never binds late, so a
// new spelling cannot change what the code does. The names here are respelled because a member of
// that name is rare, and is spelled the same where there is one:
//   with Parcel do inc(total, length(Code));
import * as T from "../../../grammar/tokens/vocabulary.js";
import { isBuiltInRoutine } from "../library/built-ins.js";
import { tableOfUnit } from "../library/declarations.js";
import { codeAfter } from "../library/neighbours.js";
import { Kind } from "../symbols/declared.js";
import type { Use } from "../symbols/scopes.js";
import type { Context } from "./context.js";
import { lookUp } from "./lookup.js";

const NEVER_MEMBERS = new Set(["true", "false", "self"]);
const SELDOM_MEMBERS = new Set(["result", "exit"]);

export function spellingInsideWith(use: Use, context: Context): string | undefined {
  const { name } = use;
  if (NEVER_MEMBERS.has(name.key)) return lookUp(use, context).spelling;
  const isCalled = codeAfter(name, context.tokens).tokenType === T.LeftParen;
  if (!SELDOM_MEMBERS.has(name.key) && !(isCalled && isRoutineOfSystem(name.key))) return undefined;
  const { spelling } = lookUp(use, context);
  // The file may declare the member that is meant, in a spelling of its own.
  const isContradicted = context.names.spellings.differFrom({
    key: name.key,
    image: spelling ?? "",
  });
  return isContradicted ? undefined : spelling;
}

function isRoutineOfSystem(key: string): boolean {
  const declarations = tableOfUnit("System").find(key);
  return isBuiltInRoutine(key) || declarations.some(({ kind }) => kind === Kind.Routine);
}
