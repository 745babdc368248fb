import type { Doc, Options } from "prettier";
import { builders } from "prettier/doc";
import * as prettier from "prettier/standalone";

/** What `--debug-print-doc` calls. Prettier has no types for it. */
interface DebugInterface {
  __debug: { printToDoc(text: string, options: Options): Promise<Doc> };
}

/** The Doc that the plugin gives to Prettier, as the source code that would build it. */
export async function docListing(code: string, options: Options): Promise<string> {
  const doc = await (prettier as unknown as DebugInterface).__debug.printToDoc(code, options);
  const rows = [doc].flat().map(printPart).join("").trimEnd();
  return `[\n${rows.replace(/^/gm, "  ")}\n]\n`;
}

/** The plugin has chosen every break, so its Doc is a flat list of text and forced line breaks. */
function printPart(part: Doc): string {
  if (part === builders.hardline) return "hardline,\n";
  if (part === builders.literalline) return "literalline,\n";
  return part === "" ? "" : `${JSON.stringify(part)}, `;
}
