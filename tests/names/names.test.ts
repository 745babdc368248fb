import { expect, test } from "vitest";
import { formatText } from "../support/format.js";

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("\n");

test("keeps every name under pascalNameCase: preserve", async () => {
  const text = "var Count: integer; begin count := 1 end.";
  expect(await formatText(text)).toMatch(/Integer;[^]*Count := 1/);
  expect(await formatText(text, { pascalNameCase: "preserve" })).toMatch(/integer;[^]*count := 1/);
});

test("changes the case of ASCII letters only", async () => {
  const output = await formatText("var Größe, Äpfel: Byte; begin größe := äPFEL end.");
  expect(output).toContain("Größe := äPFEL");
});

test("does not take a class for its own ancestor", async () => {
  const output = await formatText(`
    type TList = class(TList) FSize: Byte; end;
    var count: Byte;
    procedure TList.Clear; begin fsize := Count end;`);
  expect(output).toContain("FSize := Count");
});

test("keeps a name that lies beyond thousands of ancestors", async () => {
  const output = await formatText(`
    type T0 = class FFar: Byte; end;
    ${lines(5000, (at) => `T${at + 1} = class(T${at}) FNear${at}: Byte; end;`)}
    procedure T5000.Clear; begin ffar := fnear4990 end;`);
  expect(output).toContain("ffar := FNear4990");
});

test("keeps a name that lies beyond thousands of aliases", async () => {
  const output = await formatText(`
    type T0 = class FFar: Byte; end;
    ${lines(5000, (at) => `T${at + 1} = T${at};`)}
    TLast = class(T5000) FNear: Byte; end;
    procedure TLast.Clear; begin ffar := fnear end;`);
  expect(output).toContain("ffar := FNear");
});

test.each(["halt := 1", "(halt, exit);", "{$IFDEF A}halt{$ELSE}exit{$ENDIF}"])(
  "keeps what an include file may declare as an enumeration's values: %s",
  async (text) => {
    expect((await formatText(text, { filepath: "values.inc" })).trim()).toBe(text);
  },
);

test("follows a chain of thousands of members", async () => {
  const output = await formatText(`
    type TNode = class function Next: TNode; end;
    function TNode.Next: TNode; begin Self${".next".repeat(3000)} end;`);
  expect(output.match(/\.Next\b/g)).toHaveLength(3001);
});

test("keeps a member whose type doubles in each of many branches", async () => {
  const output = await formatText(`
    type T0 = class Count: Byte; end;
    ${lines(60, (at) => `T${at + 1} = {$IFDEF A${at}} T${at} {$ELSE} T${at} {$ENDIF};`)}
    var Near: T2; Far: T60;
    begin Near.count; Far.count end.`);
  expect(output).toMatch(/Near\.Count;\s+Far\.count/);
});

test("ends on types that lead to themselves", async () => {
  const output = await formatText(`
    type PA = ^PB; PB = ^PA; TKind = class of TKind; TLoop = class(TLoop) property Item; end;
    var A: PA; Kind: TKind; Loop: TLoop;
    begin A[0]^.free; Kind.free; Loop.item[0].free end.`);
  expect(output).toMatch(/A\[0\]\^\.free;\s+Kind\.free;\s+Loop\.Item\[0\]\.free/);
});

test("keeps the names that NameOf makes strings of", async () => {
  const output = await formatText(`
    var Bay: record Width: Byte end;
    begin Show(NameOf(bay.width), System.NameOf(bay), bay.width) end.`);
  expect(output).toContain("Show(NameOf(bay.width), System.NameOf(bay), Bay.Width)");
});

test("accepts a variable that is named only by an expansion", async () => {
  const output = await formatText("[Code]\nvar {#Name}: byte;\n", { filepath: "setup.iss" });
  expect(output).toContain("{#Name}: Byte;");
});
