// Commas, or plus signs, that follow each other with one operand between each two. A view that skips from
// one of them to a later one still parses:
//   (1, 2, Size(3), 4)   and   (1, 4)
import { countLeading } from "../tokens/bisect.js";
import { is, type Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";

export class ListRuns {
  private readonly runs = new Map<Token, Token[]>();

  constructor(view: Token[]) {
    /** The run so far, outside all brackets and in each open one. */
    const open: Token[][] = [[]];
    for (const token of view) {
      const type = token.tokenType;
      if (type === T.LeftParen || type === T.LeftBracket) open.push([]);
      else if (type === T.RightParen || type === T.RightBracket) open.pop();
      else if (!is(token, T.Atom) && type !== T.Dot)
        open.push(this.extend(open.pop() ?? [], token));
    }
  }

  /** The last of a token's run that lies before `limit`, or else the token itself. */
  lastBefore(token: Token, limit: number): Token {
    const run = token.index < limit ? this.runs.get(token) : undefined;
    return run ? run[countLeading(run, ({ index }) => index < limit) - 1] : token;
  }

  private extend(soFar: Token[], token: Token): Token[] {
    const type = token.tokenType;
    if ((type !== T.Comma && type !== T.Plus) || token.isMacroPart) return [];
    const run = soFar[0]?.tokenType === type ? soFar : [];
    run.push(token);
    this.runs.set(token, run);
    return run;
  }
}
