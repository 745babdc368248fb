// Conditionals that stand side by side and gave a view no code, as the last two do here if WIN is defined:
//   Name := {$IFDEF WIN} 'w' {$ENDIF} {$IFDEF MAC} 'm' {$ENDIF} {$IFDEF DOS} 'd' {$ENDIF};
import type { Branch, Conditional } from "../branches/conditionals.js";
import { countLeading } from "../tokens/bisect.js";
import type { Token } from "../tokens/token.js";

export class EmptyRows {
  private readonly rows = new Map<Conditional, Conditional[]>();

  /** Takes conditionals that a view entered, in source order, and the view's tokens. */
  add(conditionals: Conditional[], view: Token[]): void {
    const lastRowIn = new Map<Branch, { row: Conditional[]; nextToken: Token }>();
    for (const conditional of conditionals) {
      const { parent, opener, closer } = conditional;
      const nextToken = view[countLeading(view, ({ index }) => index < opener)];
      if (nextToken.index < closer) continue;
      if (lastRowIn.get(parent)?.nextToken !== nextToken)
        lastRowIn.set(parent, { row: [], nextToken });
      const { row } = lastRowIn.get(parent)!;
      row.push(conditional);
      this.rows.set(conditional, row);
    }
  }

  /** The last of a conditional's row that opens before `limit`, which lies beyond its own opener. */
  lastBefore(conditional: Conditional, limit: number): Conditional {
    const row = this.rows.get(conditional);
    return row ? row[countLeading(row, ({ opener }) => opener < limit) - 1] : conditional;
  }
}
