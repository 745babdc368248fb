import type { Source } from "../../grammar/source.js";
import { guardLineStarts } from "../inno-setup.js";
import type { Marks } from "../layout/marks.js";
import { markKeptText } from "./kept.js";
import { Ruler, type PrintOptions } from "./measure.js";
import { Renderer } from "./render.js";
import { spell } from "./spelling.js";
import { breakInterruptedGroups, settleConditionals } from "./units.js";
import { weave } from "./weave.js";

/** Prints every token once, in order, with the gaps that layout marked. Lines end in LF. */
export function print(
  source: Source,
  marks: Marks,
  names: Map<number, string>,
  options: PrintOptions,
): string {
  markKeptText(source, marks);
  weave(source, marks);
  if (source.dialect.isScript) guardLineStarts(source.tokens, marks);
  const texts = spell(source.tokens, marks, names);
  const ruler = new Ruler(source, texts, marks);
  settleConditionals(source, marks, ruler, options);
  breakInterruptedGroups(source.tokens, marks);
  return new Renderer(source, texts, marks, ruler, options).render();
}
