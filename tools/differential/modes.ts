// The directives that open a generated program, and decide how Free Pascal scans the rest.
import type { Random } from "./random.js";

export interface Mode {
  directives: string;
  nestsComments: boolean;
  hasExceptions: boolean;
  /** `%101` and `&17`. */
  hasRadixes: boolean;
  /** A variable's name, which is a reserved word after `&` where the mode allows that. */
  oddName: string;
}

const MODES = ["fpc", "objfpc", "delphi", "tp"];

export function randomMode(random: Random): Mode {
  const directive = (text: string): string =>
    random.pick([`{$${text}}`, `{$${text.toUpperCase()} }`, `(*$${text}*)`]);
  const mode = random.pick(MODES);
  const lines = [directive(`mode ${mode}`)];
  let nestsComments = mode.endsWith("fpc");
  if (random.chance(30)) {
    const setting = random.pick(["", "+", " on", "-", " off"]);
    lines.push(directive(`modeswitch nestedcomments${setting}`));
    nestsComments = setting !== "-" && setting !== " off";
  }
  if (random.chance(25)) lines.splice(0, lines.length, "{$ifdef FPC}", ...lines, "{$endif}");
  if (random.chance(40)) {
    const other = random.pick(MODES);
    const decoy = random.pick([
      `// {$mode ${other}}`,
      `(* {$mode ${other}} *)`,
      `{.$mode ${other}}`,
      `{ $mode ${other}}`,
      `// {$modeswitch nestedcomments${random.pick(["+", "-"])}}`,
    ]);
    lines.splice(random.pick([0, lines.length]), 0, decoy);
  }
  lines.push("{$macro on}{$coperators on}{$goto on}");
  return {
    directives: lines.join("\n"),
    nestsComments,
    hasExceptions: mode === "objfpc" || mode === "delphi",
    hasRadixes: mode.endsWith("fpc"),
    oddName: mode === "tp" ? "Default" : "&Type",
  };
}
