import type { AstPath, Doc, Printer } from "prettier";
import { builders } from "prettier/doc";
import type { FileNode, Node } from "./nodes.js";
import { insertPragma } from "../format/pragma.js";

export const printer: Printer<Node> = {
  insertPragma,

  print(path: AstPath<Node>, _options, print): Doc {
    const { node } = path;
    if (node.type === "cursor") {
      return lines(node.printed, (path.parent as FileNode).formatted[node.printedStart - 1]);
    }
    const { formatted, cursor } = node;
    if (!cursor) return lines(formatted);
    const end = cursor.printedStart + cursor.printed.length;
    return [
      lines(formatted.slice(0, cursor.printedStart)),
      print("cursor"),
      lines(formatted.slice(end), formatted[end - 1]),
    ];
  },

  getVisitorKeys: (node) => (node.type === "file" ? ["cursor"] : []),

  /** What `--debug-check` compares: all but white space and letter case. */
  massageAstNode(node: Node): unknown {
    return node.type === "file" ? { code: node.formatted.replace(/\s+/g, "").toLowerCase() } : null;
  },
};

/** Exactly this text. A `hardline` trims the blanks before it, which kept text may need. */
function lines(text: string, characterBefore = ""): Doc[] {
  const parts: Doc[] = [];
  let last = characterBefore;
  for (const line of text.split("\n")) {
    if (parts.length > 0)
      parts.push(last === " " || last === "\t" ? builders.literalline : builders.hardline);
    last = line.at(-1) ?? (parts.length === 0 ? last : "");
    parts.push(line);
  }
  return parts;
}
