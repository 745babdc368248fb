// A unified diff of a file and its formatted form. Formatting keeps every visible character in
// order, so lines pair up by how many of those follow them. That takes linear time, where a general
// diff is quadratic on a file in which most lines change.

const CONTEXT = 3;

interface Row {
  sign: " " | "-" | "+";
  /** With its line end. */
  text: string;
  /** How many lines of each side are above this row. */
  oldAbove: number;
  newAbove: number;
}

/** Takes any encoding that keeps ASCII as it is, and gives the same. */
export function unifiedDiff(name: string, before: Buffer, after: Buffer): Buffer {
  const body = hunksOf(align(linesOf(before), linesOf(after))).map(printHunk);
  return Buffer.concat([
    Buffer.from(`--- a/${name}\n+++ b/${name}\n`),
    Buffer.from(body.join(""), "latin1"),
  ]);
}

function linesOf(bytes: Buffer): string[] {
  return bytes.toString("latin1").match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** For each line, and for the end, the number of visible characters from there on. */
function visibleFrom(lines: string[]): Int32Array {
  const counts = new Int32Array(lines.length + 1);
  for (let at = lines.length - 1; at >= 0; at--)
    counts[at] = counts[at + 1] + lines[at].replace(/[\0- ]+/g, "").length;
  return counts;
}

function align(oldLines: string[], newLines: string[]): Row[] {
  const oldRest = visibleFrom(oldLines);
  const newRest = visibleFrom(newLines);
  const signAt = (oldAt: number, newAt: number): Row["sign"] => {
    if (oldAt === oldLines.length) return "+";
    if (newAt === newLines.length) return "-";
    if (oldRest[oldAt] !== newRest[newAt]) return oldRest[oldAt] > newRest[newAt] ? "-" : "+";
    if (oldLines[oldAt] === newLines[newAt]) return " ";
    const isNewBlank = newRest[newAt] === newRest[newAt + 1];
    return isNewBlank ? "+" : "-";
  };

  const rows: Row[] = [];
  for (let oldAt = 0, newAt = 0; oldAt < oldLines.length || newAt < newLines.length;) {
    const sign = signAt(oldAt, newAt);
    const text = sign === "+" ? newLines[newAt] : oldLines[oldAt];
    rows.push({ sign, text, oldAbove: oldAt, newAbove: newAt });
    if (sign !== "+") oldAt++;
    if (sign !== "-") newAt++;
  }
  return rows;
}

function hunksOf(rows: Row[]): Row[][] {
  const spans: { start: number; end: number }[] = [];
  rows.forEach(({ sign }, at) => {
    if (sign === " ") return;
    const last = spans.at(-1);
    if (last && at - CONTEXT <= last.end) last.end = at + CONTEXT + 1;
    else spans.push({ start: Math.max(0, at - CONTEXT), end: at + CONTEXT + 1 });
  });
  return spans.map(({ start, end }) => rows.slice(start, end));
}

function printHunk(rows: Row[]): string {
  const range = (above: number, otherSign: Row["sign"]): string => {
    const count = rows.filter(({ sign }) => sign !== otherSign).length;
    return `${count === 0 ? above : above + 1},${count}`;
  };
  let printed = `@@ -${range(rows[0].oldAbove, "+")} +${range(rows[0].newAbove, "-")} @@\n`;
  // In each run of changes, the old lines go before the new.
  let added = "";
  for (const { sign, text } of rows) {
    const line = sign + (text.endsWith("\n") ? text : `${text}\n\\ No newline at end of file\n`);
    if (sign === "+") {
      added += line;
    } else if (sign === "-") {
      printed += line;
    } else {
      printed += added + line;
      added = "";
    }
  }
  return printed + added;
}
