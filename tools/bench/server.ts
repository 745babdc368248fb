// The row that formats through the language server, as an editor does on a save.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Client } from "../../tests/server/client.js";
import { typicalUnit } from "./inputs.js";
import { COMMAND, round, show, timeCalls, type Files } from "./measure.js";

/** From sending the request to reading its edits, in a project with a configuration to look up. */
export async function server(corpus: Files, runs: number): Promise<void> {
  const [name, bytes] = typicalUnit(corpus);
  const root = mkdtempSync(join(tmpdir(), "pascal-bench-"));
  writeFileSync(join(root, ".prettierrc"), '{ "printWidth": 80 }');
  writeFileSync(join(root, ".gitignore"), "*.dcu\n");
  const client = new Client([...COMMAND, "--lsp"], root);
  try {
    await client.initialize();
    client.open("src/unit.pas", String(bytes));
    // An editor has these long before the first save.
    await client.diagnostics("src/unit.pas");
    let edits = 0;
    const format = async () => (edits = (await client.format("src/unit.pas")).result.length);
    const [first] = await timeCalls([format], 1, 0);
    const [warm] = await timeCalls([format], 20 * runs, 100);
    show(`Through the language server: ${name}`, {
      "first request": { ms: round(first), edits },
      warm: { ms: round(warm), edits },
    });
  } finally {
    await client.stop();
    rmSync(root, { recursive: true, force: true });
  }
}
