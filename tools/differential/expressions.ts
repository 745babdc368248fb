// Expressions of a generated program, as lists of tokens.
import type { Mode } from "./modes.js";
import type { Random } from "./random.js";

const NUMBERS = ["1", "7", "007", "$fF", "$e"];
const IN_OTHER_RADIXES = ["&17", "%101"];
const REALS = ["1e2", "1.5e+1", "25E-1", "4.", "2.e1", "0.5"];
const STRINGS = [
  ...["'a  b'", "''", "''''", "'It''s'", "'{'", "'}'", "'(*'", "'//'", "'{$B+}'", "' End.'"],
  ...["#65", "#$4a", "#%1000001", "#&101", "'a'#$6b'#$6b'", "'`#$a`'"],
  ...["^I", "^i", "^[", "^\\", "^I^J", "'a'^i'b'", "^i#$4a", "#9^a", "'a'^ "],
];
/** In a branch that it skips, the compiler takes these for the start of a comment or string. */
const NEVER_SKIPPED = ["^{", "^'"];

export class Expressions {
  /** Names that stand for a number here. */
  readonly numbers: string[];
  private readonly literals: string[];
  private openBranches = 0;

  constructor(
    private readonly random: Random,
    mode: Mode,
  ) {
    this.numbers = ["Count", mode.oddName, "Index", "Limit"];
    this.literals = mode.hasRadixes ? [...NUMBERS, ...IN_OTHER_RADIXES] : NUMBERS;
  }

  /** Splits at blanks, and gives each word any letter case. */
  words(text: string): string[] {
    return text.split(" ").map((word) => this.random.anyCase(word));
  }

  /** Makes the contents of a conditional's branch. */
  branch(make: () => string[]): string[] {
    this.openBranches++;
    const tokens = make();
    this.openBranches--;
    return tokens;
  }

  number(depth = 2): string[] {
    const { random } = this;
    if (depth === 0)
      return random.chance(50)
        ? [random.pick(this.literals)]
        : this.words(random.pick(this.numbers));
    const inner = (): string[] => this.number(random.below(depth));
    return random.oneOf(
      inner,
      () => [...inner(), ...this.words(random.pick(["+", "-", "and", "xor"])), ...inner()],
      () => [...inner(), ...this.words(random.pick(["div", "mod", "shl", "*"])), "3"],
      () => [...this.words(random.pick(["-", "- -", "+"])), "(", ...inner(), ")"],
      () => [...this.words("Seen ("), ...inner(), ")"],
      () => [...this.words("Trunc ("), random.pick(REALS), ")"],
      () => [...this.words("Length ("), ...this.string(), ")"],
      () =>
        this.words(random.pick(["Table [ 2 ]", "Table (. 1 .)", "Pair . Left", "Link ^ . Left"])),
      () => ["{$ifdef Flag}", ...this.branch(inner), "{$else}", ...this.branch(inner), "{$endif}"],
    );
  }

  string(): string[] {
    const { random } = this;
    const strings = this.openBranches > 0 ? STRINGS : [...STRINGS, ...NEVER_SKIPPED];
    return random
      .times(1, 4, () => ["+", random.pick(strings)])
      .flat()
      .slice(1);
  }

  /** `Seen` prints its argument, which shows whether `{$B+}` was in force. */
  condition(): string[] {
    const { random } = this;
    const comparison = (): string[] =>
      random.oneOf(
        () => [...this.number(), random.pick(["<", ">", "=", "<>", "<=", ">="]), ...this.number()],
        () => [...this.words("Byte ("), ...this.number(), ...this.words(") in [ 1 .. 9 , 15 ]")],
      );
    if (random.chance(60)) return comparison();
    const joint = this.words(random.pick([") and (", ") or (", ") and not ("]));
    return ["(", ...comparison(), ...joint, ...comparison(), ")"];
  }
}
