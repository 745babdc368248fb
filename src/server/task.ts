// What the server's two threads say to each other. It is plain data, so that it can cross.
import type { Diagnostic, Range, TextEdit } from "vscode-languageserver";
import type { RuleChoice } from "../lint/rules.js";

export interface Document {
  uri: string;
  /** Absolute. A document that is no file gets a name in the workspace, for its configuration. */
  path: string;
  isFile: boolean;
  text: string;
  /** Where CI would run the command for it. */
  workingFolder: string;
}

export type Task =
  | { kind: "format"; document: Document; selection?: Range }
  | { kind: "diagnose"; document: Document; lint: RuleChoice | undefined };

export interface Answer {
  edits: TextEdit[];
  diagnostics: Diagnostic[];
  /** Why the document cannot be formatted. */
  failure?: string;
  /** Likely slips in the configuration. */
  hints?: string[];
}

/** The worker's reply when it holds an old copy of a configuration module, and must be replaced. */
export const OUTDATED = "outdated";

export type Reply = Answer | typeof OUTDATED;
