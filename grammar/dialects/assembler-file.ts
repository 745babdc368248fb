// An include file may hold only instructions, for an `asm` block in the file around it.
import { withoutCommentsAndStrings } from "../tokens/lexemes.js";

const REGISTER = /^(?:[er]?(?:[a-d]x|[sd]i|[sb]p)|[a-d][lh]|[xyz]?mm\d+|[rxw]\d+[bwd]?|st)$/i;
/** A label, a mnemonic with operands, or both. */
const INSTRUCTION = /^(?:[@.\w]+:(?!=))?\s*(?:[a-z.][\w.]*(?:\s+(?!:?=)[^;]*)?)?;?$/i;
const FIRST_OPERAND = /^(?:[@.\w]+:)?\s*[\w.]+\s+[%[]?(\w+)\]?\s*(?:,|$)/;
const PASCAL = /:=|\b(?:begin|end|procedure|function|var|const|type)\b/i;

/** Whether every line has the shape of an instruction, and one has a register as its first operand. */
export function isAssembler(text: string): boolean {
  const code = withoutCommentsAndStrings(text);
  if (PASCAL.test(code)) return false;
  const lines = code.split("\n").flatMap((line) => line.trim() || []);
  return (
    lines.every((line) => INSTRUCTION.test(line)) &&
    lines.some((line) => REGISTER.test(FIRST_OPERAND.exec(line)?.[1] ?? ""))
  );
}
