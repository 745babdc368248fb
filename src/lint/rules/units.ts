import { partsOf } from "../../names/symbols/paths.js";
import { isApiSpelling } from "../exemptions.js";
import type { Rule } from "../rule.js";
import { nameOf, should } from "../words.js";

const UNIT_NAME = /^[a-z_]\w*(?:\.[a-z_]\w*)*$/i;

export const UNIT_RULES: Rule[] = [
  {
    id: "unit-name",
    summary: "A unit has its file's name.",
    check({ model, baseName, extension }) {
      if (!model.hasInterfacePart || /^(?:\.inc)?$/i.test(extension)) return [];
      const units = model.headings.filter(({ keyword }) => keyword.key === "unit");
      const paths = units.map((heading) => partsOf(heading.name).map(({ name }) => name));
      const names = paths.map((path) => path.map(nameOf).join("."));
      // Outside ASCII, the text of an ANSI file cannot be compared with a file's name.
      const passes = (name: string): boolean =>
        [name, name.toLowerCase(), name.toUpperCase()].includes(baseName) ||
        isApiSpelling(name) ||
        !UNIT_NAME.test(name);
      if (names.length === 0 || names.some(passes)) return [];
      const message = UNIT_NAME.test(baseName)
        ? should("Unit", names[0], "have its file's name", baseName)
        : should("Unit", names[0], "be in a file of its name", names[0] + extension);
      return [{ at: paths[0][0], message }];
    },
  },
];
