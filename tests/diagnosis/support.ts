import { DEFAULT_STYLE } from "../../src/format/format-code.js";
import { format } from "../../src/format/format.js";
import { warningsIn } from "../../src/format/kept-branches.js";

/** The refusal, or else the first warning, as `line: text`. Its second place follows after ` | `. */
export function messageFor(text, language = "pascal") {
  const show = ({ line, message, related }) =>
    `${line}: ${message}${related ? ` | ${show(related)}` : ""}`;
  try {
    const [warning] = warningsIn(format(text, language, DEFAULT_STYLE));
    return warning && show(warning);
  } catch (error) {
    return show({ ...error.loc.start, message: error.reason, related: error.related });
  }
}
