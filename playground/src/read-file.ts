import type { ParserName } from "../../src/format/format.js";
import { hasCodeSection } from "../../grammar/dialects/inno-sections.js";

export interface OpenedFile {
  code: string;
  parser: ParserName;
  /** The code page of an ANSI file. Nothing in such a file says which it is. */
  guessedEncoding: string | undefined;
}

const SIZE_LIMIT_MB = 5;

/** The ANSI code page that Windows uses with each language, where that is not Western European. */
const CODE_PAGES: [language: RegExp, encoding: string][] = [
  [/^(bs|cs|hr|hu|pl|ro|sk|sl|sq|sr-Latn)\b/, "windows-1250"],
  [/^(be|bg|kk|mk|ru|sr|uk)\b/, "windows-1251"],
  [/^el\b/, "windows-1253"],
  [/^(az|tr)\b/, "windows-1254"],
  [/^he\b/, "windows-1255"],
  [/^(ar|fa|ur)\b/, "windows-1256"],
  [/^(et|lt|lv)\b/, "windows-1257"],
  [/^vi\b/, "windows-1258"],
  [/^th\b/, "windows-874"],
  [/^ja\b/, "shift_jis"],
  [/^ko\b/, "euc-kr"],
  [/^zh-(Hant|HK|MO|TW)\b/, "big5"],
  [/^zh\b/, "gbk"],
];

/** Throws an error whose message is for the user. */
export async function readFile(file: File): Promise<OpenedFile> {
  if (file.size > SIZE_LIMIT_MB * 1024 * 1024) {
    throw new Error(`${file.name} is larger than the playground's limit of ${SIZE_LIMIT_MB} MB.`);
  }
  const buffer = await file.arrayBuffer().catch((cause: unknown) => {
    throw new Error(`${file.name} cannot be read as a file.`, { cause });
  });
  const bytes = new Uint8Array(buffer);
  const unicode = unicodeEncodingOf(bytes);
  const encoding = unicode ?? localCodePage();
  const code = new TextDecoder(encoding).decode(bytes);
  if (code.includes("\0")) throw new Error(`${file.name} is not a text file.`);
  const isScript = /\.iss$/i.test(file.name) || (/\.inc$/i.test(file.name) && hasCodeSection(code));
  return {
    code,
    parser: isScript ? "inno-setup" : "pascal",
    guessedEncoding: unicode ? undefined : encoding,
  };
}

/** UTF-16 starts with a byte order mark, or with an ASCII character and so a zero byte. */
function unicodeEncodingOf(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return "utf-8";
  } catch {
    return undefined;
  }
}

function localCodePage(): string {
  return CODE_PAGES.find(([language]) => language.test(navigator.language))?.[1] ?? "windows-1252";
}
