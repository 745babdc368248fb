// What stands between two tokens of a generated program. Comments hold code that would print, so a
// comment that ends early or late shows in the output.
import type { Mode } from "./modes.js";
import type { Random } from "./random.js";

const TEXTS = [
  "",
  "note",
  " Say(901);Say(902); ",
  "it's",
  "%H-",
  ".$define Other",
  " $B+",
  "// Say(903);",
  "end.",
  "*",
  " a \\",
  "été",
];
const DIRECTIVES = [
  "{$B+}",
  "{$b-}",
  "(*$B+*)",
  "{$r-,q-}",
  "{$boolEval off}",
  "{$push}{$B+}{$pop}",
  "{$hints off}",
  "{$if defined(Never) (*why*)}!{$elseif 1 = 2}?{$else}{$endif}",
  "{$region 'it''s'}{$endregion}",
  "{$define Flag}",
  "{$undef Flag}",
  "{$ifdef Never}{$endif}",
  "{$ifdef Never} Not Pascal at all, this! {$endif}",
  "{$ifdef Never}\nit's prose\n{$endif}",
  "{$if false} '{$endif}' {$ifend}",
  "{$ifdef Never} // {$endif}\n{$endif}",
];
const BLANKS = [" ", " ", " ", "  ", "\t", "\n", "\n    ", "\n\n", " \n", "\r\n", "\r"];

/** Joins the tokens. `clutter` is the percentage of gaps that get comments and directives. */
export function withGaps(tokens: string[], mode: Mode, clutter: number, random: Random): string {
  let text = "";
  for (const token of tokens) {
    const blank = (): string => (random.chance(30) ? "" : random.pick(BLANKS));
    const trivia = random.chance(clutter) ? random.times(1, 3, () => trivium(mode, random)) : [];
    const gap = blank() + trivia.map((trivium) => trivium + blank()).join("");
    text += (gap === "" && !mayTouch(text.slice(-2), token) ? " " : gap) + token;
  }
  return text;
}

function mayTouch(left: string, right: string): boolean {
  if (/\d\.$/.test(left)) return false;
  const word = /[\w$&%#'^]/;
  const symbol = /[-+*<>=:.(]/;
  const [last, first] = [left.slice(-1), right.charAt(0)];
  return ![word, symbol].some((kind) => kind.test(last) && kind.test(first));
}

function trivium({ nestsComments }: Mode, random: Random): string {
  const text = (): string => random.pick(TEXTS);
  const lines = (): string => random.times(2, 3, text).join(random.pick(["\n", " \n  ", "\n\t"]));
  return random.oneOf(
    () => random.pick(DIRECTIVES),
    () => `${random.pick(["//", "// ", "///"])}${text()}${random.pick(["", "{", "(*", "}"])}\n`,
    () => `{${text()}${random.pick(["", "(*", "*)"])}}`,
    () => `(*${text()}${random.pick(["", "{", "}"])}*)`,
    () => random.pick([`{${lines()}}`, `(*${lines()}*)`]),
    () => `{${text()}{${text()}}${nestsComments ? `${text()}}` : ""}`,
    () => `(*${text()}(* ${text()}*)${nestsComments ? `${text()}*)` : ""}`,
  );
}
