import type { Message } from "../../../src/diagnosis/places.js";
import type { InputEditor, Remark } from "../editor/input-editor.js";
import type { Answer } from "../messages.js";
import { byId, create } from "./dom.js";

const LISTED_LIMIT = 50;

/** Marks the error, or the kept branches and the conventions' findings, in the input, and lists them under it. */
export function showRemarks(answer: Answer, editor: InputEditor): void {
  const remarks = remarksOn(answer);
  editor.mark(remarks);
  const rows = remarks.slice(0, LISTED_LIMIT).map((remark) => {
    const place = create("strong", "", `${remark.line}:${remark.column}`);
    const row = create("button", remark.severity, place, " ", create("span", "", remark.message));
    row.addEventListener("click", () => editor.goTo(remark));
    return row;
  });
  byId("remarks").replaceChildren(...rows);
}

function remarksOn(answer: Answer): Remark[] {
  if (answer.kind === "failure") {
    const { message, place, related } = answer;
    return place ? withSecondPlace("error", { message, ...place, related }) : [];
  }
  const warnings = answer.warnings.flatMap((warning) => withSecondPlace("warning", warning));
  const findings = answer.findings.map(({ rule, message, ...place }): Remark => ({
    severity: "info",
    message: `${message} [${rule}]`,
    ...place,
  }));
  return [...warnings, ...findings];
}

function withSecondPlace(severity: Remark["severity"], { related, ...first }: Message): Remark[] {
  return [{ severity, ...first }, ...(related ? withSecondPlace("info", related) : [])];
}
