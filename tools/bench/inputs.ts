// What the benchmark formats.
import glob from "fast-glob";
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DEFAULT_STYLE } from "../../src/format/format-code.js";
import { format } from "../../src/format/format.js";
import { withLineFeeds } from "../../src/text/line-ends.js";
import type { Files } from "./measure.js";

const UNIT_SIZE = 45_000;

/** Only the code is copied, so no project's configuration or ignore file takes part. */
export function readCorpus(folders: string[], extensions: string[]): Files {
  const patterns = extensions.map((extension) => `**/*.${extension}`);
  const options = { caseSensitiveMatch: false, followSymbolicLinks: false };
  return new Map(
    folders.flatMap((cwd, number) =>
      glob
        .sync(patterns, { ...options, cwd })
        .sort()
        .map((name) => [join(String(number), name), readFileSync(join(cwd, name))] as const),
    ),
  );
}

export function textOf(bytes: Buffer): string {
  return withLineFeeds(new TextDecoder().decode(bytes));
}

function formats(bytes: Buffer): boolean {
  try {
    return isUtf8(bytes) && format(textOf(bytes), "pascal", DEFAULT_STYLE).text !== "";
  } catch {
    return false;
  }
}

/** The UTF-8 unit nearest to 45 kB that is not refused. */
export function typicalUnit(corpus: Files): [string, Buffer] {
  const distance = (bytes: Buffer) => Math.abs(bytes.length - UNIT_SIZE);
  const unit = [...corpus]
    .sort(([, a], [, b]) => distance(a) - distance(b))
    .find(([, bytes]) => formats(bytes));
  if (!unit) throw new Error("None of the files is in UTF-8 and can be formatted.");
  return unit;
}

/** Whole files of this project's own source, as many as fit in 45 kB. */
export function typicalTypeScript(): Buffer {
  let text = Buffer.alloc(0);
  for (const path of glob.sync("{grammar,src}/**/*.ts").sort()) {
    const longer = Buffer.concat([text, readFileSync(path)]);
    if (longer.length <= UNIT_SIZE && !path.endsWith("main.ts")) text = longer;
  }
  return text;
}

const times = (count: number, part: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => part(index)).join("\n");

const routine = (n: number): string => `
function Sum${n}(const Items:array of Integer;Limit:Integer):Integer;
var I:Integer;
begin
  result:=0; //start
  for i:=Low(Items) to High(items) do
    if (Items[I]>0) and (Result<Limit) then Inc(Result,Items[I]*${n})
    else Log(Format('Skipped item %d of %d, whose value is %d',[I,Length(Items),Items[I]]));
end;`;

const conditional = (n: number): string => `
{$IFDEF S${n}}
if A>${n} then begin
{$ELSE}
if B>${n} then begin
{$ENDIF}
{$IFDEF OUTER${n}}{$IFDEF INNER${n}}Run(${n});{$ELSE}Walk(${n});{$ENDIF}{$ENDIF}
end;`;

export function unitOfRoutines(count: number): string {
  return `unit U;\ninterface\nimplementation\n${times(count, routine)}\nend.\n`;
}

export function programOfConditionals(count: number): string {
  return `begin\n${times(count, conditional)}\nend.\n`;
}
