import { expect, test } from "vitest";
import { parseSource } from "../../grammar/source.js";
import { Kind } from "../../src/names/symbols/declared.js";
import { Model } from "../../src/names/model.js";
import {
  directivesOf,
  formOf,
  isForward,
  lastNameOf,
  startOf,
} from "../../src/names/symbols/traits.js";

function read(text) {
  const model = new Model(parseSource(text, false));
  const all = (name) => model.declarations.filter((declared) => declared.name.image === name);
  return { model, all, one: (name) => all(name)[0] };
}

const images = (declarations) => declarations.map(({ name }) => name.image);

test("lists each declaration once, in source order, with its kind and parent", () => {
  const { model } = read(`
    unit Depot; interface
    const Limit = 3;
    type TSide = (sdLeft {$IFDEF A}, sdUp {$ELSE}, sdDown {$ENDIF});
      TBay<T> = class FSize: Byte; property Size: Byte read FSize; end;
    var Count: Byte = 0;
    implementation
    procedure Run(Times: Byte); label Again; var Done: Boolean; begin end;
    end.`);
  expect(
    model.declarations.map(({ kind, name, parent }) =>
      [Kind[kind], name.image, parent?.name.image].join(" ").trim(),
    ),
  ).toEqual([
    "Constant Limit",
    "Type TSide",
    "EnumerationValue sdLeft TSide",
    "EnumerationValue sdUp TSide",
    "EnumerationValue sdDown TSide",
    "Type TBay",
    "TypeParameter T TBay",
    "Field FSize TBay",
    "Property Size TBay",
    "Variable Count",
    "Routine Run",
    "Parameter Times Run",
    "Label Again Run",
    "Variable Done Run",
  ]);
});

test("gives the sections and members of every branch", () => {
  const { model, one } = read(`
    type TBay = class
      A: Byte;
    strict private
      {$IFDEF X} B: Byte; {$ELSE} public C: Byte; {$ENDIF}
    published
    end;`);
  const members = model.childrenOf(one("TBay"));
  expect(members.map(({ section }) => section.visibility)).toEqual([
    "",
    "strict private",
    "public",
  ]);
  expect(model.sectionsOf(one("TBay")).map(({ visibility }) => visibility)).toEqual([
    "strict private",
    "public",
    "published",
  ]);
  expect(model.canCoexist(one("B").name, one("C").name)).toBe(false);
  expect(model.canCoexist(one("A").name, one("C").name)).toBe(true);
});

test("follows ancestors through aliases until they leave the file", () => {
  const { model, all, one } = read(`
    type EFull = class;
      EBase = class(SysUtils.Exception);
      EAlias = EBase;
      EFull = class(EAlias, IReport) end;
      TList = class(TList) end;`);
  const [forward, full] = all("EFull");
  expect([forward, full].map(isForward)).toEqual([true, false]);
  const { here, unseen } = model.ancestryOf(full);
  expect([images(here), unseen.map(({ image }) => image)]).toEqual([["EBase"], ["Exception"]]);
  const [listed] = full.inner.structure.interfaces.values();
  expect(lastNameOf(listed.node).image).toBe("IReport");
  expect(model.ancestryOf(one("TList"))).toMatchObject({ here: [], unseen: [{ image: "TList" }] });
});

test("relates properties to accessors, and bodies to headings", () => {
  const { model, all, one } = read(`
    type TBase = class function Load: Byte; virtual; stdcall; end;
      TBay = class(TBase) [Stored] property Weight: Byte read Load write SetElsewhere; end;
    function TBase.Load: Byte; begin end;`);
  const [heading, body] = all("Load");
  expect(model.accessorsOf(one("Weight"), "read")).toEqual([heading]);
  expect(model.accessorsOf(one("Weight"), "write")).toEqual([]);
  expect(model.announcementsOf(body)).toEqual([heading]);
  expect(directivesOf(heading)).toEqual(["virtual", "stdcall"]);
  expect(startOf(one("Weight")).image).toBe("[");
});

test("tells the forms of types apart", () => {
  const { model } = read(`
    type A = type Byte; B = ^A; C = class of TObject; D = packed array of A; E = set of A;
      F = procedure; cdecl; G = 1..2; H = packed record end;`);
  expect(model.declarations.map(formOf).join(" ")).toBe(
    "alias pointer classReference array set procedural subrange structure",
  );
});
