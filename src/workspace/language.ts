import { extname } from "node:path";
import { EXTENSIONS, type Language } from "../format/format.js";

const LANGUAGES = Object.keys(EXTENSIONS) as (keyof typeof EXTENSIONS)[];

export function languageOfPath(path: string): Language | undefined {
  const extension = extname(path).toLowerCase();
  return LANGUAGES.find((language) => EXTENSIONS[language].includes(extension));
}

/** The `parser` option wins over the extension, and may give the file to another language. */
export function languageOf(path: string, parser: unknown): Language | undefined {
  return parser
    ? LANGUAGES.find((language) => language === String(parser).toLowerCase())
    : languageOfPath(path);
}
