// npm run library -- [--fpc DIR] [--lazarus DIR] DELPHI_PROJECT...
// Writes src/names/library/table.ts. See docs/library-table.md.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { SourceError } from "../../grammar/tokens/errors.js";
import { parseSource } from "../../grammar/source.js";
import { Model } from "../../src/names/model.js";
import { interfaceText } from "./interface-text.js";
import { tableText } from "./table-text.js";
import { makeTable } from "./table.js";
import type { Unit } from "./types.js";
import { unitSources, type UnitSource } from "./units.js";
import { Usage } from "./usage.js";

const TABLE = "src/names/library/table.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    fpc: { type: "string", default: "/usr/share/fpcsrc/3.2.2" },
    lazarus: { type: "string", default: "/usr/lib/lazarus/2.2.6" },
  },
});

function readUnit(source: UnitSource): Unit {
  const text = interfaceText(source);
  try {
    return { name: source.unit, model: new Model(parseSource(text, false)) };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const place = text.slice(error.offset, error.offset + 80);
    throw new Error(`${source.path}: ${error.message} Before: ${place}`);
  }
}

if (positionals.length === 0) {
  console.error(
    "Name the folders of the Delphi projects whose spelling the table must agree with.",
  );
  process.exit(2);
}
const units = unitSources(values.fpc, values.lazarus).map(readUnit);
const table = makeTable(units, new Usage(positionals));
// The formatter cannot do without the root of all classes.
if (!table.System.TObject) {
  console.error("Too few projects use TObject, so the table was left as it is. Name more of them.");
  process.exit(1);
}
writeFileSync(TABLE, tableText(table));
for (const [unit, entries] of Object.entries(table)) {
  console.log(`${unit}: ${Object.keys(entries).length} names`);
}
