// The stages that one run of Pascal goes through.
import type { Preprocessor } from "../../grammar/dialects/inno-lines.js";
import { parseSource, type Source } from "../../grammar/source.js";
import { check } from "./check/check.js";
import { checkColumnsRead, columnsRead } from "./check/hp-width.js";
import { layOut } from "./layout/files.js";
import { Marks } from "./gaps/marks.js";
import { respellNames, type Respellings } from "../names/respell.js";
import type { PrintOptions } from "../text/columns.js";
import { print } from "./print.js";

export interface Style extends PrintOptions {
  pascalNameCase: "declared" | "preserve";
}

export const DEFAULT_STYLE: Style = {
  printWidth: 80,
  tabWidth: 2,
  useTabs: false,
  pascalNameCase: "declared",
};

export interface FormattedCode {
  source: Source;
  text: string;
  marks: Marks;
  respelled: Respellings;
}

/** Takes and gives text whose lines end in LF. Throws a `SourceError` for text that it refuses. */
export function formatCode(
  input: string,
  isScript: boolean,
  style: Style,
  preprocessor?: Preprocessor,
  isLazarusProgram = false,
): FormattedCode {
  return formatSource({ ...parseSource(input, isScript, preprocessor), isLazarusProgram }, style);
}

export function formatSource(
  source: Source,
  style: Style,
  marks = new Marks(source.tokens.length),
): FormattedCode {
  layOut(source, marks);
  const respelled =
    style.pascalNameCase === "declared" ? respellNames(source) : new Map<number, string>();
  const printWidth = Math.min(style.printWidth, columnsRead(source));
  const text = print(source, marks, respelled, { ...style, printWidth });
  if (text !== source.text) check(source, text, respelled);
  checkColumnsRead(source, text);
  return { source, text, marks, respelled };
}
