import { describe, expect, test, vi } from "vitest";
import { parseView } from "../../grammar/rules/parser.js";
import { parseSource } from "../../grammar/source.js";
import { Selector } from "../../grammar/views/selection.js";
import { manyBranches } from "../support/many-branches.js";

vi.mock("../../grammar/rules/parser.js", { spy: true });

const times = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join("\n");
const unit = (code) => `unit U; interface implementation\n${code}\nend.`;
const routines = (count, prefix) => times(count, (n) => `procedure ${prefix}${n}; begin Run end;`);
const textOf = ({ tokens }) => tokens.map(({ image }) => image).join("");

/** Also counts the tokens that the parser was given, for each token of the text. */
function search(text) {
  vi.mocked(parseView).mockClear();
  const { views, unparsed, tokens } = parseSource(text, false);
  const given = vi.mocked(parseView).mock.calls.reduce((sum, [view]) => sum + view.length, 0);
  return { views, unparsed, tokens, work: given / tokens.length };
}

test("the example in views.ts goes as it is told", () => {
  const { views, unparsed, tokens } = search(`
    Open; Load; Sort; Show;
    Name := {$IFDEF WIN} 'w' {$ENDIF} {$IFDEF MAC} 'm' {$ENDIF};
    {$IFDEF FAST} Skip; {$ELSE} Wait; {$ENDIF}
    {$IFNDEF WIN} not done yet {$ENDIF}`);
  expect(views.map(textOf)).toEqual([
    "Open;Load;Sort;Show;Name:='w';Skip;",
    "Open;Show;Name:='m';Wait;",
  ]);
  expect(unparsed.map(({ after }) => tokens[after + 1].image)).toEqual(["not"]);
});

describe("the parser's work grows with the file, not with its square", () => {
  const shapes = {
    "symbols that exclude each other": (n) =>
      `const Name${n} = {$IFDEF A${n}} 'a' {$ENDIF} {$IFDEF B${n}} 'b' {$ENDIF};`,
    "a chain that another conditional excludes": (n) =>
      `const Name${n} = {$IFDEF A${n}} 0 {$ENDIF}
       {$IF B${n}} 1 {$ELSEIF C${n}} 2 {$ELSEIF D${n}} 3 {$IFEND};`,
    "branches that cannot parse": (n) =>
      `{$IFDEF A${n}} procedure Q${n}; begin Not yet written end; {$ENDIF}`,
  };

  test.each(Object.entries(shapes))("with %s", (_, shape) => {
    const work = (count) =>
      search(unit(times(count, (n) => `${routines(100, `P${n}_`)}\n${shape(n)}`))).work;
    expect(work(40)).toBeLessThan(2 * work(10));
  });
});

test.each(Object.entries(manyBranches))(
  "a thousand branches are quickly searched: %s",
  (_, { text, parses }) => {
    const select = vi.spyOn(Selector.prototype, "select");
    const { unparsed } = parseSource(text(1000), false);
    const { steps } = select.mock.contexts[0];
    select.mockRestore();
    expect(unparsed).toHaveLength(parses ? 0 : 1000);
    // A view that looked at every conditional would take more.
    expect(steps / 1000).toBeLessThan(1000);
  },
);

test("a view is found below conditionals whose first branches are all prose", () => {
  const { views, unparsed } = search(
    unit(`{$IFDEF A} not here {$ELSE} {$IFDEF B} not here {$ELSE} var X: Byte; {$ENDIF} {$ENDIF}`),
  );
  expect(textOf(views[0])).toContain("varX:Byte;");
  expect(unparsed).toHaveLength(2);
});

test("to give one heading its body is progress, though the next still fails at the file's end", () => {
  const routine = (n) =>
    `procedure P${n}; {$IFDEF OLD${n}} {$MESSAGE ERROR 'Too old'} {$ELSE} begin end; {$ENDIF}`;
  const { views, unparsed } = search(unit(times(3, routine)));
  expect(views).toHaveLength(1);
  expect(unparsed).toEqual([]);
});

test("each of a routine's many bodies gets a view", () => {
  const bodies = times(8, (n) => `{$IFDEF OS${n}} begin Run(${n}) end; {$ENDIF}`);
  const { views, unparsed } = search(unit(`procedure Tick;\n${bodies}\n${routines(3, "P")}`));
  expect(views).toHaveLength(8);
  expect(unparsed).toEqual([]);
});

describe("a search that must fail is short", () => {
  const settled = (count) =>
    times(count, (n) => `procedure P${n}; begin {$IFDEF S${n}} Run {$ENDIF} end;`);

  test("conditionals inside routines that parsed are not all changed", () => {
    // Only if comments nest is `not yet }` no code.
    const last = "procedure Last; begin Run; { { } not yet } end;";
    const { unparsed, work } = search(unit(`${settled(30)}\n${routines(50, "Q")}\n${last}`));
    expect(unparsed).toEqual([]);
    expect(work).toBeLessThan(10);
  });

  test("but one between them is, however many of those are nearer", () => {
    const text = `program P; {$IFNDEF A} {$ELSE} procedure Outer; {$ENDIF}\n${settled(10)}
      procedure Last; begin end; begin Inside end; begin Main end.`;
    expect(textOf(search(text).views[0])).toContain("procedureOuter;");
  });

  test("it is not repeated with nesting comments where those change nothing", () => {
    const text = (comment) => unit(`${comment}\n{$IFDEF A} not yet {$ENDIF}`);
    expect(search(text("// { {")).work).toBe(search(text("// plain")).work);
  });
});
