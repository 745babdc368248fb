// The conditional branches that did not parse, which the formatter keeps as written.
import type { Source } from "../../grammar/source.js";
import type { UnparsedBranch } from "../../grammar/views/views.js";
import { diagnose } from "../diagnosis/diagnose.js";
import { Places, type Message } from "../diagnosis/places.js";
import { isProse } from "../diagnosis/prose.js";
import type { Formatted } from "./format.js";

/** Plain data, so that it can cross threads. */
export interface KeptBranch {
  /** Of the directive that opens it, from 1. */
  line: number;
  /** The lines between that directive and the next. */
  lineCount: number;
  /**
   * At the fault, which the parser may have noticed only below the branch. Prose that is there to
   * stop the compiler gets none.
   */
  warning: Message | undefined;
}

/** Finding a cause parses the file several times, so later branches get the parser's own message. */
const MOST_DIAGNOSED = 5;

export function keptBranches({ pieces }: Formatted): KeptBranch[] {
  return pieces.flatMap(({ linesAbove, code: { source } }) =>
    source.unparsed.length > 0 ? keptIn(source, new Places(source.text, linesAbove)) : [],
  );
}

export function warningsIn(formatted: Formatted): Message[] {
  return keptBranches(formatted).flatMap(({ warning }) => warning ?? []);
}

function keptIn({ tokens, unparsed }: Source, places: Places): KeptBranch[] {
  let diagnosed = 0;
  const warningFor = (
    { after, before, error }: UnparsedBranch,
    line: number,
  ): Message | undefined => {
    if (isProse(tokens.slice(after + 1, before))) return undefined;
    const cause = places.locate(diagnosed++ < MOST_DIAGNOSED ? diagnose(error, places) : error);
    const outcome = `The conditional branch that starts on line ${line} was kept as written.`;
    return { ...cause, message: `${cause.message} ${outcome}` };
  };
  return unparsed.map((branch) => {
    const line = places.lineAt(tokens[branch.after].startOffset);
    const lineCount = Math.max(1, places.lineAt(tokens[branch.before].startOffset) - line - 1);
    return { line, lineCount, warning: warningFor(branch, line) };
  });
}
