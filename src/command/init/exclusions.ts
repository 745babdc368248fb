// Files that have a Pascal extension, but should not be formatted.
import { extname } from "node:path";
import { format, languageOfText } from "../../format/format.js";
import { headerOf, saysGenerated } from "../../text/generated.js";
import { Refusal } from "../../format/refusal.js";
import { withoutByteOrderMark } from "../../text/byte-order-mark.js";
import type { FileSettings } from "../../workspace/configuration/project.js";

/** Older versions of Lazarus write the header in the language of their menus, but always this code. */
const PACKAGE_UNIT =
  /\bimplementation\s+procedure Register;\s*begin\s+(?:RegisterUnit\([^)]*\);\s*)*end;\s*initialization\s+RegisterPackage\(/;

const OTHER_LANGUAGES: [name: string, sign: RegExp][] = [
  ["PHP", /<\?(?:php|=)/i],
  ["HTML", /^\s*<(?:!doctype|!--|%|[a-z]+[\s>])/i],
  ["C", /^[ \t]*#[ \t]*(?:include|define|ifn?def|pragma)\b|^\s*\/\*/m],
  ["a Puppet manifest", /^\s*(?:class|node|define)\s[^;]*?\{\s*$|^\s*ensure\s*=>/m],
  [
    "assembler",
    /^\s*(?:%(?:macro|define|include)|\.(?:globl|text|macro|equ)|\S+\s+(?:equ|endp))\b/im,
  ],
];

/** With one of these, a file that does not parse is more likely Pascal with a mistake in it. */
const SIGN_OF_PASCAL =
  /\{[$%]\w|:=.*;|:\s*\w+\s*;|^\s*(?:unit\s+[\w.]+;|(?:begin|const|type|var|uses)\s*$|end[;.]|(?:procedure|function)\s+[\w.]+\s*[(:;])/im;

/** Why the file belongs in .prettierignore, as a sentence, if it does. */
export function reasonToExclude(
  path: string,
  whole: string,
  settings: FileSettings,
): string | undefined {
  const text = withoutByteOrderMark(whole);
  const header = headerOf(text);
  if (/automatically created by Lazarus/i.test(header) || PACKAGE_UNIT.test(text))
    return "Generated: Lazarus writes this unit whenever it compiles the package.";
  if (saysGenerated(header)) return "Generated, as its header says.";

  if (![".inc", ".pp"].includes(extname(path).toLowerCase())) return undefined;
  const [other] = OTHER_LANGUAGES.find(([, sign]) => sign.test(text)) ?? [];
  const mayBeOther = other === "PHP" || other === "HTML" || !SIGN_OF_PASCAL.test(text);
  // Any list of instructions parses, since it could be included in an `asm` block.
  if (!mayBeOther || (other !== "assembler" && parses(path, text, settings))) return undefined;
  return other
    ? `Not Pascal: it looks like ${other}.`
    : "Not Pascal: it does not parse, and has none of Pascal's words.";
}

function parses(path: string, text: string, { language, options }: FileSettings): boolean {
  try {
    format(text, languageOfText(language!, path, text), options);
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}
