// The names of what the form designer makes.
import { Kind, type Declared } from "../../names/symbols/declared.js";
import { lastNameOf } from "../../names/symbols/traits.js";
import { isFormMember } from "../exemptions.js";
import type { File } from "../file.js";
import { nameRule, type Rule } from "../rule.js";
import { isClass } from "../structures.js";
import { nameOf, should } from "../words.js";

const FORM = /^T(?:(?:Custom)?Form|Form3D|frm.+)$/i;
/** The ancestors of classes that hold components. */
const DESIGNED = /(?:Form|Frame|Module)\d*$|^T(?:frm|Form|Service$)/;
const DESIGNERS_TYPE = /^T(?:Form|Frame|DataModule|WebModule|Service)\d+$/;
/** Code seldom refers to these. */
const DECORATION = /(?:label|panel|bevel)$/;

export const FORM_RULES: Rule[] = [
  nameRule({
    id: "default-name",
    summary: "A form or component does not keep the name that the designer gave it.",
    isStrict: true,
    kinds: [Kind.Type, Kind.Field],
    despite: isFormMember,
    test(name, declared, file) {
      const isType = declared.kind === Kind.Type;
      const isDefault = isType
        ? DESIGNERS_TYPE.test(name) && isDesigned(declared, file)
        : isDefaultComponent(declared, file);
      if (!isDefault) return undefined;
      return should(isType ? "Type" : "Component", name, "not keep the designer's name");
    },
  }),

  nameRule({
    id: "form-name",
    summary: "A form's type ends in 'Form' or starts with 'Tfrm', and its variable follows it.",
    isStrict: true,
    kinds: [Kind.Type, Kind.Variable],
    test: (name, declared, file) =>
      (declared.kind === Kind.Type ? testFormType : testFormVariable)(name, declared, file),
  }),
];

function isDesigned(type: Declared | undefined, file: File): boolean {
  return isClass(type) && file.ancestorNamesOf(type!).some((name) => DESIGNED.test(name));
}

/** `Button1: TButton` */
function isDefaultComponent(field: Declared, file: File): boolean {
  const type = lastNameOf(field.type?.node)?.key;
  const stem = /^(.*\D)\d+$/.exec(field.name.key)?.[1];
  if (!stem || type !== `t${stem}` || DECORATION.test(type)) return false;
  return isFormMember(field, file) && isDesigned(field.parent, file);
}

function isForm(type: Declared, file: File): boolean {
  const roots = isClass(type) ? file.ancestryOf(type).unseen : [];
  return roots.length > 0 && roots.every((root) => FORM.test(nameOf(root)));
}

function testFormType(name: string, type: Declared, file: File): string | undefined {
  if (!isForm(type, file) || /Form$/.test(name) || /^Tfrm/i.test(name)) return undefined;
  const suggestion = /form|frm/i.test(name) ? undefined : `${name}Form`;
  return should("Form", name, "end in 'Form' or start with 'Tfrm'", suggestion);
}

/** Of several variables of one form's type, only one can have its name. */
function testFormVariable(name: string, variable: Declared, file: File): string | undefined {
  if (variable.parent || !variable.type) return undefined;
  const form = file.model.typesNamed(variable.type).find((type) => isForm(type, file));
  if (!form || form.name.key[0] !== "t") return undefined;
  const expected = nameOf(form).slice(1);
  if (variable.table.find(expected.toLowerCase()).length > 0) return undefined;
  return should("Variable", name, "have its form's name", expected);
}
