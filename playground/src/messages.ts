// What the page and the worker say to each other.
import type { ExplainedBreak } from "../../src/format/explain.js";
import type { Message } from "../../src/diagnosis/places.js";
import type { Finding } from "../../src/lint/lint.js";
import type { Input } from "./settings.js";

export type Pane = "output" | "diff" | "tree" | "breaks" | "config";

/** The worker computes only the pane that is showing. */
export interface Question extends Input {
  pane: Pane;
}

export type Answer = Success | Failure;

export interface Success {
  kind: "success";
  content: Content;
  summary: string;
  warnings: Message[];
  findings: Finding[];
}

/** The outline for the tree pane, the noted output for the breaks pane, and text for the others. */
export type Content = Outline | NotedOutput | string;

export interface NotedOutput {
  /** With LF line ends. */
  text: string;
  notes: BreakNote[];
}

export interface BreakNote extends ExplainedBreak {
  /** What the rule does, with code in backticks. It is "" if the note on the line above has the same rule. */
  reason: string;
}

export interface Failure {
  kind: "failure";
  message: string;
  /** From 1. A crash has no place. */
  place?: { line: number; column: number };
  related?: Message;
}

/**
 * The syntax trees' nodes, each before its descendants, as one array for each property. As objects,
 * those of a large file would block the page while it received them.
 */
export interface Outline {
  /** Each distinct label once. */
  labels: Label[];
  labelIndices: Int32Array;
  /** Offsets in the input, with LF line ends. */
  starts: Int32Array;
  ends: Int32Array;
  /** The index after each node's last descendant. */
  subtreeEnds: Int32Array;
}

export interface Label {
  /** The node's name in its parent, or "" in a list. */
  field: string;
  /** "token", the kind of a node, or "" for a list. */
  kind: string;
}
