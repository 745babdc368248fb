// Formatting happens in Prettier's parse step, the only one whose errors get a code frame.
import type { Parser, ParserOptions } from "prettier";
import { DEFAULT_STYLE, type Style } from "../format/format-code.js";
import { format, languageOfText, type Formatted, type Language } from "../format/format.js";
import { cursorNode } from "./cursor.js";
import { refuseMisreadText } from "./encoding-guard.js";
import { correctLineEndGuess, keepStoredLineEnd } from "./line-end-guess.js";
import type { FileNode, Node } from "./nodes.js";
import { hasIgnorePragma, hasPragma, insertedPragmaLength } from "../format/pragma.js";
import { isForm } from "../workspace/forms.js";
import { formatRange } from "./range.js";

export function createParser(byExtension: Language): Parser<Node> {
  /** Prettier parses what `preprocess` returns for a range, and does nothing with the tree. */
  const formattedRanges = new WeakSet<ParserOptions>();
  /** What went wrong in `preprocess` is thrown from `parse`, to get its code frame. */
  const refusals = new WeakMap<ParserOptions, unknown>();

  function run(text: string, options: ParserOptions): Formatted {
    if (!options.parentParser) {
      refuseMisreadText(text, options.filepath);
      if (isForm(options.filepath)) return asItWas(text, options);
      correctLineEndGuess(text, options);
    }
    return format(text, languageOfText(byExtension, options.filepath, text), styleOf(options));
  }

  return {
    astFormat: "pascal",
    locStart: (node) => node.start,
    locEnd: (node) => node.end,
    hasPragma,
    hasIgnorePragma,

    // Prettier formats no range for a plugin. This hook is the only one that sees the range and can
    // change the text. That is undocumented, so `npm run test:prettier` tries it at both ends of 3.x.
    preprocess(text, options): string {
      if (!selectsRange(text, options) || isForm(options.filepath)) return text;
      let result;
      try {
        result = formatRange(text, run(text, options), styleOf(options), options);
      } catch (error) {
        refusals.set(options, error);
        return text;
      }
      formattedRanges.add(options);
      options.cursorOffset = result.cursorOffset;
      return result.text;
    },

    parse(text, options): FileNode {
      if (refusals.has(options)) throw refusals.get(options);
      const formatted = formattedRanges.has(options) ? { text, pieces: [] } : run(text, options);
      const tracksCursor =
        typeof options.cursorOffset === "number" &&
        options.cursorOffset >= 0 &&
        !options.parentParser;
      return {
        type: "file",
        start: 0,
        end: text.length,
        formatted: formatted.text,
        cursor: tracksCursor ? cursorNode(formatted, options.cursorOffset as number) : undefined,
      };
    },
  };
}

/** Undoes what Prettier does around the plugin, too. */
function asItWas(text: string, options: ParserOptions): Formatted {
  keepStoredLineEnd(options);
  return { text: text.slice(options.insertPragma ? insertedPragmaLength(text) : 0), pieces: [] };
}

function selectsRange(text: string, options: ParserOptions): boolean {
  if (options.parentParser) return false;
  // Prettier inserts the pragma first, and leaves `rangeEnd` at the end of the old text.
  const isStale =
    options.insertPragma && options.rangeEnd === text.length - insertedPragmaLength(text);
  return options.rangeStart > 0 || (options.rangeEnd < text.length && !isStale);
}

function styleOf({ printWidth, tabWidth, useTabs, pascalNameCase }: ParserOptions): Style {
  const nameCase = pascalNameCase === "preserve" ? pascalNameCase : DEFAULT_STYLE.pascalNameCase;
  return { printWidth, tabWidth, useTabs: useTabs === true, pascalNameCase: nameCase };
}
