// Generates a small program that prints what it executes. It is a unit, so that one link serves many.
import { Expressions } from "./expressions.js";
import { withGaps } from "./gaps.js";
import { randomMode, type Mode } from "./modes.js";
import type { Random } from "./random.js";

/** What every generated program uses. `Note` and `Trace` run wherever no macro hides them. */
export const PROBE_UNIT = `unit Probe;
{$mode objfpc}{$H+}
interface
procedure Say(Value: Int64);
procedure Note(Value: Int64);
procedure Trace(Value: Int64);
procedure Tell(const Text: string);
function Seen(Value: Int64): Int64;
implementation
procedure Say(Value: Int64); begin Write(Value, ' ') end;
procedure Note(Value: Int64); begin Write('n', Value, ' ') end;
procedure Trace(Value: Int64); begin Write('t', Value, ' ') end;
procedure Tell(const Text: string); var C: Char; begin for C in Text do Write(Ord(C), '.') end;
function Seen(Value: Int64): Int64; begin Write('s', Value, ' '); Result := Value end;
end.
`;

const declarations = ({ oddName }: Mode): string =>
  "const Limit = 3 ; Table : array [ 1 .. 3 ] of LongInt = ( 4 , $5 , - 6 ) ; " +
  "type TPair = record Left , Right : LongInt end ; TShade = ( halt , dArk , Exit ) ; " +
  `var Count , ${oddName} , Index : LongInt ; Pair : TPair ; Link : ^ TPair ;`;

/** Each compiles whether or not comments nest, and prints something else in either case. */
const TWO_READINGS = [
  "{ { } Tell('} Say(1);Say(2); //');\n",
  "(* (* *) Tell('*) SAY(3+$a) ; //');\n",
  "{ { } Say(4); // } Say(5);Say(6);\n",
  "(* (* *) Say(7); // *) if Count>0 then Say(8);\n",
];

/** Each compiles whether or not the line's first word is a macro for `//`. */
const HIDEABLE_LINES = ["Note(1);Say(2);", "Trace(Count+Limit); if Index=0 then Say(3);"];
const COMMENT_MACROS = [
  "{$define Note:=//}",
  "{$DEFINE trace := // }",
  "{$define Trace:=Note}",
  "{$define Note:=Say(0);//}",
  "{$ifdef Flag}{$define Note:=//}{$else}{$define Note:=Say}{$endif}",
  "{$ifndef Flag}{$define Trace:=//}{$endif}",
  "{$undef Note}",
  "{$undef Trace}",
];
const PHRASE_MACROS =
  "{$define Open:=begin}{$define Shut:=end}{$define Sum:=Limit+1}" +
  "{$define Twice:=begin Say(Sum);Say(Sum) end}{$define Unless:=if not}" +
  "{$define Nothing:=}{$define Becomes:=:=}{$define Report:=Say(}";

export function generateProgram(name: string, random: Random): string {
  const mode = randomMode(random);
  const usesMacros = random.chance(50);
  const expressions = new Expressions(random, mode);
  if (usesMacros) expressions.numbers.push("Sum");
  const statements = new Statements(random, mode, expressions, usesMacros);
  const tokens = [
    ...expressions.words(declarations(mode)),
    ...expressions.words("procedure Run ; begin Link := @ Pair ;"),
    ...statements.list(3),
    ...expressions.words("; Write ( Low ( TShade ) , High ( TShade ) ) end ;"),
  ];
  return [
    `unit ${name};`,
    mode.directives,
    "interface procedure Run; implementation uses Probe;",
    usesMacros ? PHRASE_MACROS : "",
    withGaps(tokens, mode, random.pick([0, 3, 10, 30]), random),
    "end.\n",
  ].join("\n");
}

class Statements {
  constructor(
    private readonly random: Random,
    private readonly mode: Mode,
    private readonly expressions: Expressions,
    private readonly usesMacros: boolean,
  ) {}

  list(depth: number): string[] {
    const items = this.random.times(0, depth + 1, () => this.item(depth - 1));
    return [...items.flat(), ...this.statement(depth - 1)];
  }

  /** Something that may be followed by a statement. */
  private item(depth: number): string[] {
    const { random } = this;
    const plain = (): string[] => [...this.statement(depth), ";"];
    if (random.chance(60)) return plain();
    if (this.usesMacros && random.chance(60)) {
      const definitions = random.times(0, 2, () => random.pick(COMMENT_MACROS));
      return [...definitions, `${random.pick(HIDEABLE_LINES)}\n`];
    }
    const branch = (): string[] => this.expressions.branch(plain);
    const opener = random.pick(["{$ifdef Flag}", "{$ifopt B+}", "{$if not defined(Flag)}"]);
    return random.oneOf(
      () => [random.pick(TWO_READINGS)],
      () => [opener, ...branch(), "{$endif}"],
      () => [opener, ...branch(), "{$else}", ...branch(), "(*$endif*)"],
      () =>
        this.fill`{$ifdef FPC} if ${this.test()} then {$else} while True do {$endif} ${plain()}`,
    );
  }

  private statement(depth: number): string[] {
    const { random, expressions } = this;
    const number = (): string[] => expressions.number(3);
    if (depth <= 0 || random.chance(40)) {
      return random.oneOf(
        () => this.fill`Say ( ${number()} )`,
        () => this.fill`Tell ( ${expressions.string()} )`,
        () => this.fill`${[random.pick(["Count", this.mode.oddName])]} := Byte ( ${number()} )`,
        () => this.fill`Pair . Left += Byte ( ${number()} )`,
        () => this.fill`Write ( ${number()} : 4 , ${expressions.string()} )`,
        () => (this.usesMacros ? this.fill`Twice` : []),
      );
    }
    const inner = (): string[] => this.statement(depth - 1);
    const list = (): string[] => this.list(depth);
    const makers = [
      () => this.fill`begin ${list()} end`,
      () => this.fill`if ${this.test()} then ${inner()}`,
      () => this.fill`if ${this.test()} then ${inner()} else ${inner()}`,
      () => this.fill`case ${number()} of 1 , 3 .. 7 : ${inner()} ; else ${list()} end`,
      () => this.fill`repeat ${list()} until True`,
      () => this.fill`for Index := 1 to 2 do ${this.statement(0)}`,
      () => this.fill`with Pair do ${inner()}`,
    ];
    if (this.mode.hasExceptions) makers.push(() => this.fill`try ${list()} finally ${list()} end`);
    if (this.usesMacros) {
      makers.push(
        () => this.fill`Nothing Count Becomes 2 Nothing`,
        () => this.fill`Report ${number()} )`,
        () => this.fill`Open ${list()} Shut`,
        () => this.fill`Unless ( ${this.test()} ) then ${inner()}`,
      );
    }
    return random.oneOf(...makers);
  }

  private test(): string[] {
    return this.expressions.condition();
  }

  /** The template's tokens, with each list of tokens in its place. A directive is one token. */
  private fill(template: TemplateStringsArray, ...lists: string[][]): string[] {
    return template.flatMap((text, at) => [
      ...(text.match(/\{[^}]*\}|\S+/g) ?? []).map((token) => this.random.anyCase(token)),
      ...(lists[at] ?? []),
    ]);
  }
}
