// The reports of `--lint` as SARIF 2.1.0, which code scanning on GitHub and SonarQube read.
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import type { Finding } from "../../lint/lint.js";
import { chooseRules, type RuleChoice } from "../../lint/rules.js";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";

/** Collects a whole run, since the log is one JSON document. */
export class SarifLog {
  private readonly findings: { name: string; finding: Finding }[] = [];
  /** A fault in a configuration file is one error, however many files it stops. */
  private readonly errors = new Set<string>();

  constructor(private readonly choice: RuleChoice) {}

  addFindings(name: string, findings: Finding[]): void {
    for (const finding of findings) this.findings.push({ name, finding });
  }

  /** A file that was not checked must not pass for a clean one. */
  addError(message: string): void {
    this.errors.add(message);
  }

  text(version: string): string {
    const rules = chooseRules(this.choice);
    const ids = rules.map(({ id }) => id);
    const run = {
      tool: {
        driver: {
          name: "prettier-pascal",
          version,
          rules: rules.map(({ id, summary }) => ({
            id,
            shortDescription: { text: summary },
            fullDescription: { text: summary },
            help: { text: `${summary} To allow an exception, put // lint-ignore ${id} above it.` },
            defaultConfiguration: { level: "warning" },
          })),
        },
      },
      invocations: [
        {
          executionSuccessful: this.errors.size === 0,
          toolExecutionNotifications: [...this.errors].map((text) => ({
            level: "error",
            message: { text },
          })),
        },
      ],
      columnKind: "utf16CodeUnits",
      results: this.findings.map(({ name, finding }) => ({
        ruleId: finding.rule,
        ruleIndex: ids.indexOf(finding.rule),
        level: "warning",
        message: { text: finding.message },
        locations: [locationOf(name, finding)],
      })),
    };
    return `${JSON.stringify({ $schema: SCHEMA, version: "2.1.0", runs: [run] }, undefined, 2)}\n`;
  }
}

/** `name` is relative to the working folder, unless the file is on another drive. */
function locationOf(name: string, { line, column, length }: Finding): object {
  const uri = isAbsolute(name)
    ? pathToFileURL(name).href
    : name.split("/").map(encodeURIComponent).join("/");
  const region = {
    startLine: line,
    startColumn: column,
    endLine: line,
    endColumn: column + length,
  };
  return { physicalLocation: { artifactLocation: { uri }, region } };
}
