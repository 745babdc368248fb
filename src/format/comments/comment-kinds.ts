// Comments and directives that mean something to a reader other than the compiler.
import { Role, type Token } from "../../../grammar/tokens/token.js";

const DISABLED_DIRECTIVE = /^(?:\{|\(\*)\.\$/;
/** `{$Id: Main.pas 41 $}`, or `{$Id$}` before it is first filled in. */
const VERSION_KEYWORD = /^(?:\{|\(\*)\$[a-z]{2,}(?::|\$\s*(?:\}|\*\))$)/i;
/** The markers of analysers, profilers and dxgettext, and any of the shape `//FI:W510`. */
const TOOL_MARKER =
  /^(?:\/\/|\{|\(\*)\s*(?:PALOFF|NOSONAR|noslz|PROFILE-(?:NO|BEGIN|END)\b|gnugettext:|dxgettext:|\w+:[\p{L}\p{N}])/iu;

export function isVersionKeyword(token: Token): boolean {
  return token.role === Role.Directive && VERSION_KEYWORD.test(token.image);
}

/** `{.$DEFINE X}` is placed like the directive that it was, and `{$Id$}` is no directive. */
export function isPlacedLikeComment(token: Token): boolean {
  if (token.role !== Role.Comment) return isVersionKeyword(token);
  return !DISABLED_DIRECTIVE.test(token.image);
}

/** Whether a tool may look for this comment's exact text. */
export function isToolMarker(comment: Token): boolean {
  return TOOL_MARKER.test(comment.image);
}
