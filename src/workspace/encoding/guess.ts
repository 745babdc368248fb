// Guesses whether ANSI bytes are really Chinese, Japanese or Korean text. Western and Cyrillic text
// often decodes in those encodings too, but into rare characters. So only everyday ones count.
import { encodingNamed } from "./encoding.js";

interface Candidate {
  name: string;
  /** The bytes of a character that is not ASCII. */
  character: RegExp;
  /** Punctuation, the syllabaries and the first level of ideographs. */
  everyday: RegExp;
  /** How many different characters it takes to tell. */
  fewest: number;
}

const PAIR = /[\x80-\xff][^]?/g;

/** Of two that fit equally well, the first wins. */
const CANDIDATES: Candidate[] = [
  // Hangul takes a part of the range of everyday Chinese, which a longer Chinese text would leave.
  { name: "cp949", character: PAIR, everyday: /[\xa1\xb0-\xc8][\xa1-\xfe]/, fewest: 8 },
  { name: "gbk", character: PAIR, everyday: /[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/, fewest: 2 },
  { name: "big5", character: PAIR, everyday: /[\xa1\xa4-\xc6][^]/, fewest: 2 },
  {
    name: "shift_jis",
    character: /[\xa1-\xdf]|[\x80-\xff][^]?/g,
    everyday: /[\x81-\x83\x88-\x98][^]/,
    fewest: 2,
  },
];

const LEAST_EVERYDAY_SHARE = 0.8;

export function guessDoubleByteEncoding(bytes: Buffer): string | undefined {
  const text = bytes.toString("latin1");
  // Western accents and quotes stand alone between ASCII letters, as in "don’t" and "GRÖSSE".
  if (!/[\x80-\xff]{2}|(?:[\x80-\xff][@-~]){2}/.test(text)) return undefined;
  const [best] = CANDIDATES.map((candidate) => ({ ...candidate, share: shareOf(candidate, text) }))
    .filter(({ share }) => share >= LEAST_EVERYDAY_SHARE)
    .filter(({ name }) => !encodingNamed(name).decode(bytes).includes("\ufffd"))
    .sort((a, b) => b.share - a.share);
  return best?.name;
}

function shareOf({ character, everyday, fewest }: Candidate, text: string): number {
  const characters = text.match(character) ?? [];
  if (new Set(characters).size < fewest) return 0;
  return characters.filter((each) => everyday.test(each)).length / characters.length;
}
