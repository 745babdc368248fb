// What a rule is, and the frames for the two common kinds: a rule on names and a rule on members' order.
import type { Token } from "../../grammar/tokens/token.js";
import { Kind, type Declared } from "../names/symbols/declared.js";
import { EXEMPTIONS, isInBridgeType, type Exemption } from "./exemptions.js";
import type { File } from "./file.js";
import { nameOf } from "./words.js";

export interface Fault {
  at: Token;
  message: string;
}

export interface Rule {
  id: string;
  /** One sentence on what is right, for tools that list the rules. */
  summary: string;
  /** Whether it runs only when it is asked for. */
  isStrict?: boolean;
  check(file: File): Fault[];
}

interface NameRule extends Omit<Rule, "check"> {
  kinds: Kind[];
  /** An exemption that does not hold for this rule. */
  despite?: Exemption;
  /** Gives the message if the name is wrong. */
  test(name: string, declared: Declared, file: File): string | undefined;
}

/**
 * Judges each name once. Where branches declare it in several ways, it has to be wrong for all of
 * them, since no name would suit both of these:
 *   {$IFDEF A} TFull = class(Exception); {$ELSE} TFull = class(TObject); {$ENDIF}
 */
export function nameRule({ kinds, despite, test, ...rule }: NameRule): Rule {
  const exemptions = EXEMPTIONS.filter((exemption) => exemption !== despite);

  function judge(declarations: Declared[], file: File): Fault | undefined {
    const [first] = declarations;
    const messageFor = (each: Declared): string | undefined => test(nameOf(each), each, file);
    const message = messageFor(first);
    if (message === undefined) return undefined;
    const isExcused = (each: Declared): boolean =>
      exemptions.some((holds) => holds(each, file)) ||
      (!file.model.canCoexist(first.name, each.name) && messageFor(each) === undefined);
    return declarations.some(isExcused) ? undefined : { at: first.name, message };
  }

  return {
    ...rule,
    check: (file) =>
      kinds.flatMap((kind) => file.namesOf(kind).flatMap((each) => judge(each, file) ?? [])),
  };
}

interface StructureRule extends Omit<Rule, "check"> {
  test(type: Declared, file: File): Fault[];
}

/** Judges each class, record and the like. Whoever chose a member's name, the author chose its place. */
export function structureRule({ test, ...rule }: StructureRule): Rule {
  return {
    ...rule,
    check: (file) =>
      file.namesOf(Kind.Type).flatMap(
        (declarations) =>
          declarations
            .filter((type) => type.inner?.structure && !isInBridgeType(type, file))
            .map((type) => test(type, file))
            .find((faults) => faults.length > 0) ?? [],
      ),
  };
}
