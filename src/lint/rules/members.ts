// The names and the visibility of fields, methods and properties.
import { Kind, type Declared } from "../../names/symbols/declared.js";
import { formOf, lastNameOf } from "../../names/symbols/traits.js";
import { isFormMember } from "../exemptions.js";
import type { File } from "../file.js";
import { nameRule, type Rule } from "../rule.js";
import { isClass, isHidden } from "../structures.js";
import { capitalised, nameOf, prefixed, should, startsWithWord, unlessTaken } from "../words.js";

const ACCESSORS = {
  read: {
    noun: "Getter",
    words: ["Get", "Is", "Has", "Can"],
    listed: "'Get', 'Is', 'Has' or 'Can'",
  },
  write: { noun: "Setter", words: ["Set", "Put"], listed: "'Set'" },
};

export const MEMBER_RULES: Rule[] = [
  nameRule({
    id: "event-prefix",
    summary: "A published event starts with 'On', 'Before' or 'After'.",
    kinds: [Kind.Property],
    despite: isFormMember,
    test(name, property, file) {
      if (property.section?.visibility !== "published" || !isEvent(property, file))
        return undefined;
      if (startsWithWord(name, ["On", "Before", "After"])) return undefined;
      return should("Event", name, "start with 'On'", `On${capitalised(name)}`);
    },
  }),

  nameRule({
    id: "accessor-prefix",
    summary: "A getter starts with 'Get', 'Is', 'Has' or 'Can', and a setter with 'Set'.",
    kinds: [Kind.Routine],
    test(name, method, file) {
      const uses = isHidden(method) && method.parent ? file.usesAsAccessor(method) : [];
      if (uses.length === 0) return undefined;
      const [{ property, access }] = uses;
      const { noun, words, listed } = ACCESSORS[access];
      if (startsWithWord(name, words)) return undefined;
      const suggestion = uses.length === 1 ? words[0] + capitalised(nameOf(property)) : undefined;
      return should(noun, name, `start with ${listed}`, unlessTaken(suggestion, method));
    },
  }),

  nameRule({
    id: "field-prefix",
    summary: "A private or protected field starts with 'F' and a capital.",
    isStrict: true,
    kinds: [Kind.Field],
    test(name, field) {
      if (!isHidden(field) || !isClass(field.parent) || /^F[^\p{Ll}_]/u.test(name))
        return undefined;
      const suggestion = unlessTaken(prefixed("F", name), field);
      return should("Field", name, "start with 'F' and a capital", suggestion);
    },
  }),

  nameRule({
    id: "public-field",
    summary: "A class has no public fields.",
    isStrict: true,
    kinds: [Kind.Field],
    test(name, field, file) {
      if (isHidden(field) || field.attributes.length > 0 || !isClass(field.parent))
        return undefined;
      if (isPlainData(field.parent!, file)) return undefined;
      return should("Field", name, "be private, with a property in its place");
    },
  }),
];

/**
 * Not every `T…Event` is a handler's type. Where it is in another file, a property that is itself
 * called an event holds data:
 *   property LastEvent: TDiaryEvent read FLastEvent;
 */
function isEvent({ name, type }: Declared, { model }: File): boolean {
  const typeKey = lastNameOf(type?.node)?.key ?? "";
  if (!/^t.+event$/.test(typeKey)) return false;
  const types = model.typesNamed(type!);
  if (types.length > 0) return types.every((declared) => formOf(declared) === "procedural");
  return typeKey === "tnotifyevent" || !name.key.endsWith("event");
}

/** A class that is used as a record is. */
function isPlainData(type: Declared, { model }: File): boolean {
  return (
    !model.sectionsOf(type).some(({ visibility }) => visibility.endsWith("private")) &&
    !model.childrenOf(type).some(({ kind }) => kind === Kind.Property)
  );
}
