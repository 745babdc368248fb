import { expect, test } from "vitest";
import { formatText } from "./support/format.js";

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
