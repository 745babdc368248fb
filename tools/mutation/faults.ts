// The one-line faults that can be put into a TypeScript file.
import ts from "typescript";

export interface Fault {
  path: string;
  /** The expression or statement that is replaced. */
  start: number;
  end: number;
  isStatement: boolean;
  replacement: string;
  line: number;
  /** The line's text, without and with the fault. */
  before: string;
  after: string;
}

const OTHER_OPERATORS = new Map([
  ["<", ["<=", ">="]],
  ["<=", ["<", ">"]],
  [">", [">=", "<="]],
  [">=", [">", "<"]],
  ["===", ["!=="]],
  ["!==", ["==="]],
  ["+", ["-"]],
  ["-", ["+"]],
  ["*", ["/"]],
  ["/", ["*"]],
  ["+=", ["-="]],
  ["-=", ["+="]],
]);

/** What a function may wrongly return, by its declared type. */
const WRONG_RESULTS: [RegExp, string[]][] = [
  [/^boolean$/, ["true", "false"]],
  [/\| undefined$/, ["undefined"]],
  [/^number$/, ["0"]],
  [/^string$/, ['""']],
  [/\[\]$/, ["[]"]],
];

function changedOperation({ left, operatorToken, right }: ts.BinaryExpression): string[] {
  const operator = operatorToken.getText();
  // To forget one side of `&&` or `||` is a likelier mistake than to swap the two.
  if (operator === "&&" || operator === "||") return [left.getText(), right.getText()];
  const others = OTHER_OPERATORS.get(operator) ?? [];
  return others.map((other) => `${left.getText()} ${other} ${right.getText()}`);
}

function changedConstant(node: ts.Node): string[] {
  if (node.kind === ts.SyntaxKind.TrueKeyword) return ["false"];
  if (node.kind === ts.SyntaxKind.FalseKeyword) return ["true"];
  if (ts.isPropertyAssignment(node.parent) && node.parent.name === node) return [];
  if (ts.isNumericLiteral(node)) return [String(Number(node.text) + 1)];
  if (ts.isStringLiteral(node)) return [node.text === "" ? '"x"' : '""'];
  return [];
}

function changedResult(node: ts.Node): string[] {
  if (!ts.isReturnStatement(node.parent)) return [];
  const type = ts.findAncestor(node.parent, ts.isFunctionLike)?.type?.getText() ?? "";
  return WRONG_RESULTS.find(([pattern]) => pattern.test(type))?.[1] ?? [];
}

function isCondition(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  return ts.isIfStatement(parent) && parent.expression === node;
}

function canBeDropped(node: ts.Node): boolean {
  if (ts.isExpressionStatement(node)) return !node.getText().startsWith("super(");
  const isJump =
    ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node);
  return isJump && ts.isIfStatement(node.parent);
}

function replacementsOf(node: ts.Node): string[] {
  return [
    ...(ts.isBinaryExpression(node) ? changedOperation(node) : []),
    ...changedConstant(node),
    ...changedResult(node),
    ...(isCondition(node) ? [`!(${node.getText()})`] : []),
    ...(canBeDropped(node) ? ["{}"] : []),
  ].filter((replacement) => replacement !== node.getText());
}

/** Types and imports do not run, and an enum's numbers mean nothing. */
function isDeclarative(node: ts.Node): boolean {
  const kinds = [ts.isTypeNode, ts.isImportDeclaration, ts.isExportDeclaration];
  const isDynamicImport = ts.isCallExpression(node) && node.expression.getText() === "import";
  return kinds.some((is) => is(node)) || ts.isEnumDeclaration(node) || isDynamicImport;
}

export function faultsIn(path: string, text: string): Fault[] {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const faults: Fault[] = [];
  const visit = (node: ts.Node): void => {
    if (isDeclarative(node)) return;
    const [start, end] = [node.getStart(), node.end];
    const head = text.slice(text.lastIndexOf("\n", start) + 1, start);
    const tail = text.slice(end, text.indexOf("\n", end));
    const asOneLine = (middle: string): string =>
      (head + middle + tail).trim().replace(/\n\s*/g, " ");
    for (const replacement of replacementsOf(node)) {
      const line = file.getLineAndCharacterOfPosition(start).line + 1;
      const [before, after] = [asOneLine(node.getText()), asOneLine(replacement)];
      const isStatement = ts.isStatement(node);
      faults.push({ path, start, end, isStatement, replacement, line, before, after });
    }
    node.forEachChild(visit);
  };
  file.forEachChild(visit);
  return faults;
}

export function withFault(text: string, { start, end, replacement }: Fault): string {
  return text.slice(0, start) + replacement + text.slice(end);
}
