// Highlighting. It must cope with code that does not parse, so it does not use the grammar.
import { StreamLanguage } from "@codemirror/language";
import { simpleMode } from "@codemirror/legacy-modes/mode/simple-mode";
import type { Extension } from "@codemirror/state";
import type { ParserName } from "../../../src/format/format.js";

type States = Parameters<typeof simpleMode>[0];

const KEYWORDS = `
  and array as asm begin bitpacked case class const constref constructor destructor dispinterface
  div do downto else end except exports file finalization finally for function generic goto if
  implementation in inherited initialization interface is label library mod nil not object of on
  operator or otherwise out packed private procedure program property protected public published
  raise record repeat resourcestring set shl shr specialize strict string then threadvar to try type
  unit until uses var while with xor
  abstract cdecl deprecated dynamic external forward inline overload override reintroduce safecall
  sealed static stdcall virtual`;

const KEYWORD = new RegExp(`(?:${KEYWORDS.trim().replace(/\s+/g, "|")})\\b`, "i");

const PASCAL = [
  { regex: /\/\/.*/, token: "comment" },
  { regex: /\{[$#]/, token: "meta", push: "directive" },
  { regex: /\{/, token: "comment", push: "braceComment" },
  { regex: /\(\*/, token: "comment", push: "starComment" },
  { regex: /'''(?:'')*\s*$/, token: "string", push: "multiLineString" },
  { regex: /'[^']*'?|#\$?[\da-f]+/i, token: "string" },
  { regex: /\$[\da-f_]+|[%&]?\d[\d_]*(?:\.\d+)?(?:e[+-]?\d+)?/i, token: "number" },
  { regex: KEYWORD, token: "keyword" },
  // These are common names too, so they count as keywords only before another word.
  { regex: /(?:read|write|reference|helper)(?=\s+\w)/i, token: "keyword" },
  { regex: /\.\.|[.&]?[a-z_\u0080-\uffff][\w\u0080-\uffff]*|\s+/i, token: null },
];

const INSIDE_PASCAL = {
  directive: closedBy(/.*?\}/, "meta"),
  braceComment: closedBy(/.*?\}/, "comment"),
  starComment: closedBy(/.*?\*\)/, "comment"),
  multiLineString: closedBy(/\s*'''(?:'')*/, "string"),
};

const PREPROCESSOR_LINE = { regex: /\s*#\s*[a-z].*/i, token: "meta", sol: true };
const CODE_TAG = { regex: /\s*\[code\]\s*$/i, token: "heading", sol: true, next: "code" };
const OTHER_TAG = { regex: /\s*\[[\w ]+\]\s*$/, token: "heading", sol: true, next: "start" };

function closedBy(closer: RegExp, token: string): States[string] {
  return [
    { regex: closer, token, pop: true },
    { regex: /.+/, token },
  ];
}

function define(states: States): Extension {
  return StreamLanguage.define(simpleMode(states));
}

export const LANGUAGES: Record<ParserName, Extension> = {
  pascal: define({ start: PASCAL, ...INSIDE_PASCAL }),
  "inno-setup": define({
    start: [
      CODE_TAG,
      OTHER_TAG,
      PREPROCESSOR_LINE,
      { regex: /\s*;.*/, token: "comment", sol: true },
      { regex: /"[^"]*"/, token: "string" },
    ],
    code: [CODE_TAG, OTHER_TAG, PREPROCESSOR_LINE, ...PASCAL],
    ...INSIDE_PASCAL,
  }),
};

/** For JSON. */
export const LITERALS = define({
  start: [
    { regex: /"(?:[^"\\]|\\.)*"/, token: "string" },
    { regex: /\d+/, token: "number" },
    { regex: /[a-z]+/, token: "keyword" },
  ],
});
