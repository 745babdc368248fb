// Finds the text that is printed as written: assembler, branches that are not Pascal, and whatever
// the author asked to keep.
import { CONTROL_CHARACTER } from "../../../grammar/tokens/characters.js";
import { isScriptLine } from "../../../grammar/tokens/directives.js";
import type { Source } from "../../../grammar/source.js";
import { Role, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Flag, type Marks } from "../gaps/marks.js";
import { keepRun } from "./fixed-lines.js";

const IGNORE_NEXT = /^(?:\/\/|\{|\(\*)\s*prettier-ignore\s*(?:\}|\*\))?$/;
const REGION_START =
  /^(?:\/\/|\{|\(\*)\s*(?:prettier-ignore-start|pasfmt\s+off|jcf:format=off)\b|^\{\(\*\}$/i;
const REGION_END =
  /^(?:\/\/|\{|\(\*)\s*(?:prettier-ignore-end|pasfmt\s+on|jcf:format=on)\b|^\{\*\)\}$/i;

export function markKeptText({ text, tokens, unparsed }: Source, marks: Marks): void {
  /** Keeps what lies between two tokens that are themselves placed as usual. */
  const keepBetween = (after: number, before: number): void => {
    for (let index = after + 1; index < before; index++)
      marks.set(index, Flag.KeepsText | Flag.KeepsGap);
    marks.set(before, tokens[before].breaksBefore > 0 ? Flag.KeepsLinesAbove : Flag.KeepsGap);
  };

  for (const { after, before } of unparsed) keepBetween(after, before);
  if (CONTROL_CHARACTER.test(text)) keepControlCharacters(text, tokens, marks);
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (isScriptLine(token)) marks.set(index, Flag.KeepsText | Flag.KeepsIndent);
    if (token.inAssembler) keepAssembler(tokens, token, marks);
    if (token.tokenType === T.In) keepCommentsAfterPath(tokens, index + 1, marks);
    if (token.role !== Role.Comment || marks.has(index, Flag.Unparsed)) continue;
    if (REGION_START.test(token.image)) {
      const start = index;
      while (++index < tokens.length - 1 && !endsRegion(tokens[index]));
      keepBetween(start, index);
    } else if (IGNORE_NEXT.test(token.image)) {
      let first = index;
      while (tokens[first].role !== Role.Code) first++;
      if (marks.itemEnds[first] === 0) continue;
      keepRun(marks, first, marks.itemEnds[first]);
    }
  }
}

function keepControlCharacters(text: string, tokens: Token[], marks: Marks): void {
  for (const { index, startOffset } of tokens) {
    const gap = text.slice(tokens[index - 1]?.end ?? 0, startOffset);
    if (CONTROL_CHARACTER.test(gap)) marks.set(index, Flag.KeepsGap);
  }
}

/** The IDE reads those in `Remote in 'Remote.pas' {Orders: TDataModule} {Orders: CoClass}`. */
function keepCommentsAfterPath(tokens: Token[], path: number, marks: Marks): void {
  if (tokens[path].tokenType !== T.StringLiteral) return;
  for (let index = path + 1; tokens[index].role !== Role.Code; index++) {
    if (tokens[index].role === Role.Comment) marks.set(index, Flag.KeepsText);
  }
}

function endsRegion(token: Token): boolean {
  return token.role === Role.Comment && REGION_END.test(token.image);
}

/** What shares a line with `asm` or `end` is spaced like anything that shares one with `begin`. */
function keepAssembler(tokens: Token[], token: Token, marks: Marks): void {
  const { index } = token;
  const isOnFirstLine = token.breaksBefore === 0 && !marks.has(index - 1, Flag.KeepsGap);
  const isAfterInstruction = tokens[index - 1].tokenType === T.Instruction;
  marks.set(
    index,
    isOnFirstLine && !isAfterInstruction ? Flag.KeepsText : Flag.KeepsText | Flag.KeepsGap,
  );
  const next = tokens[index + 1];
  if (!next.inAssembler && next.breaksBefore > 0) marks.set(index + 1, Flag.KeepsLinesAbove);
}
