// What the IDEs read or write in a project's main file.
import type { Source } from "../../../grammar/source.js";
import { is, Role, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Flag, type Marks } from "../gaps/marks.js";

const FORM_COMMENT = /^\{[^\s{}:]+(?:: ?[^\s{}]+)?\}$/;

/**
 * Delphi writes a form's name after its unit, also where it writes no path:
 *   uses Main {MainForm}, Data {Db: TDataModule};
 */
export function keepFormComments({ tokens, views }: Source, marks: Marks): void {
  const [heading] = views[0].tokens;
  if (!is(heading, T.ModuleKeyword) || heading.tokenType === T.Unit) return;
  let isInList = false;
  let previous = heading;
  for (const token of tokens) {
    if (token.role === Role.Code) {
      if (token.tokenType === T.Uses || token.key === "contains")
        isInList ||= previous.tokenType === T.Semicolon;
      else if (token.tokenType === T.Semicolon) isInList = false;
      previous = token;
    } else if (isInList && is(previous, T.Identifier) && FORM_COMMENT.test(token.image)) {
      marks.set(token.index, Flag.KeepsText);
    }
  }
}

/**
 * Lazarus writes these two anew, without spaces, whenever the project's options are confirmed
 * (`SetApplicationStatement` in its CodeTools). To add spaces would make `--check` fail each time.
 *   Application.Title:='Depot';
 *   Application.Scaled:=True;
 */
export function keepApplicationSettings({ tokens }: Source, marks: Marks): void {
  const isSetting = ({ key, index }: Token): boolean =>
    (key === "title" || key === "scaled") &&
    tokens[index - 1]?.tokenType === T.Dot &&
    tokens[index - 2]?.key === "application" &&
    tokens[index + 1].tokenType === T.Assign;
  for (const { index } of tokens.filter(isSetting)) {
    for (const gap of [index + 1, index + 2]) {
      if (!tokens[gap].touchesPrevious) continue;
      marks.set(gap, Flag.Space, false);
      // A break would read as a space the next time.
      marks.forbidBreak(gap);
    }
  }
}
