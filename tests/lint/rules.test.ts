// Each text gets exactly the reports that its `{ rule-id }` comments mark.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { expectMarked, findings } from "./support.js";

const unit = (name) => `unit ${name}; interface implementation end.`;
const messagesOf = (text, options) => findings(text, options).map(({ message }) => message);

test.each([false, true])("the sample gets its marked reports, with strict %s", (strict) => {
  const path = "tests/lint/conventions.pas";
  expectMarked(readFileSync(path, "utf8"), { path, strict });
});

describe("unit-name", () => {
  test.each([
    ["Depot.Labels", "src\\Depot.Labels.pas"],
    ["Depot.Labels", "src/depot.labels.pp"],
    ["Depot.Labels", "DEPOT.LABELS.PAS"],
    ["&Type", "Type.PAS"],
    ["Depot", "heading.inc"],
    ["{$IFDEF A} Depot {$ELSE} Store {$ENDIF}", "Depot.pas"],
    ["{$IFDEF A} Depot {$ELSE} Store {$ENDIF}", "Store.pas"],
  ])("%s may be in %s", (name, path) => {
    expect(findings(unit(name), { path })).toEqual([]);
  });

  test("minds letter case, and suggests only a name that a unit can have", () => {
    expect(messagesOf(unit("depot"))).toEqual([
      "Unit 'depot' should have its file's name: 'Depot'.",
    ]);
    expect(messagesOf(unit("Depot"), { path: "Depot - Copy.pas" })).toEqual([
      "Unit 'Depot' should be in a file of its name: 'Depot.pas'.",
    ]);
  });

  test("is not for a program or a script unit", () => {
    expect(findings("unit UserScript; procedure Run; begin end; end.")).toEqual([]);
    expect(findings("program Store; begin end.")).toEqual([]);
  });
});

test.each(
  Object.entries({
    "kinds of type": `type
      Digit = 0..9; { type-prefix }
      Bays = packed array[0..1] of Byte; { type-prefix }
      Visit = reference to procedure; { type-prefix }
      Box<Item> = class end; { type-prefix }
      TfrmMain = class end;
      &Type = record end;
      Grams = type Integer;
      Code = string[8];
      Boxes = TList<TBox>;
      DepotClass = class of TDepot;
      Link = ^TNode; { pointer-prefix }
      LPNode = ^TNode;`,

    "classes by their ancestors": `type
      EBase = class(System.SysUtils.Exception);
      TAlias = EBase;
      TFull = class(TAlias); { exception-prefix }
      TLate = class(EInOutError); { exception-prefix }
      TaggedAttribute = class(TCustomAttribute);
      TLateAttribute = class(TaggedAttribute); { attribute-name }
      Slow = class(TestAttribute); { attribute-name }
      TColourAttribute = class(TXmlAttribute);
      Widget = class(TComponent); { type-prefix }
      EOdd = class(TObject); { type-prefix }
      EUnsure = class(TBase);
      Unsure = class(TBaseError);
      Required = class(TValidator);
      Marker = class(Annotation);`,

    "ancestors in the standard library": `program Depot; uses SysUtils, Classes, Forms; type
      TFull = class(EAbort); { exception-prefix }
      Widget = class(TComponent) { type-prefix }
      published
        property Full: TNotifyEvent read FFull; { event-prefix }
      end;
      TMain = class(TForm) end; { form-name }
      begin end.`,

    interfaces: `type
      Scanner = interface;
      Scanner = interface(IInterface) end; { interface-prefix }
      Events = dispinterface end;
      Printer = interface(Device) end;`,

    helpers: `type
      ParcelHelper = record helper for TParcel end; { helper-name }
      TDepotHelper = class helper for TDepot end;
      TByteTools = type helper for Byte end; { helper-name }`,

    events: `type
      TDiaryEvent = class end;
      TDepot = class(TComponent)
      public
        property Empty: TNotifyEvent read FEmpty;
      published
        property Full: TNotifyEvent read FFull; { event-prefix }
        property BeforeLoad: TNotifyEvent read FLoad;
        property Next: TDiaryEvent read FNext;
        property LastEvent: TLogEvent read FLast;
        property Signal: TEvent read FSignal;
        property Clicked;
      end;`,

    accessors: `type
      TBase = class
      protected
        procedure Resize(Value: Byte); { accessor-prefix }
        function Fetch: Byte; override;
        function IsFull: Boolean;
        procedure PutDepth(Value: Byte);
      public
        function Total: Byte;
      end;
      TDepot = class(TBase)
      public
        property Width: Byte read Total write Resize;
        property Height: Byte read Fetch write Resize;
        property Full: Boolean read IsFull write Unseen;
        property Depth: Byte write PutDepth;
      end;`,

    sections: `type
      TDepot = class
        procedure Run;
      private
      strict private { visibility-order }
      published
      automated
      public { visibility-order }
      public
      end;
      TEither = class
      {$IFDEF A} public {$ELSE} private {$ENDIF}
      end;
      TNested = class
      public type TBay = Byte;
      private FBay: TBay;
      end;`,

    "members' order": `type
      TDepot = class
      public
        property Load: Byte read FLoad;
        procedure Clear; override; { member-order }
        procedure Fill;
      end;
      TCounted = record
        procedure Clear;
        class var Count: Byte; { member-order }
      end;
      TCell = record
        procedure Clear;
        case Byte of 0: (Number: Byte);
      end;
      TEither = class
      public
        {$IFDEF A} property Load: Byte read FLoad; {$ELSE} function Load: Byte; {$ENDIF}
      end;
      TIncluding = class
      public
        property Load: Byte read FLoad;
        {$I members.inc}
        procedure Clear;
      end;
      IStore = interface property Load: Byte read GetLoad; procedure Clear; end;
      TStore = class(TObject, IStore) public property Load: Byte read FLoad; procedure Clear; end;`,

    constructors: `type
      TDepot = class
      protected
        procedure Fill;
      public
        class function Make: TDepot;
        constructor Create;
        procedure Clear;
        class constructor Start;
        destructor Destroy; override; { constructor-first }
      end;`,

    fields: `type
      TDepot = class
        Open: Boolean; { public-field }
      strict private
        Fill, FLoad, F2nd: Byte; { field-prefix }
        fSize: Byte; { field-prefix }
      public
        [Inject] Log: ILog;
      end;
      TData = class public Size: Byte; end;
      TPair = record private Left: Byte; public Right: Byte; end;`,

    spelling: `
      const MAX_LOAD = 1; { constant-case }
        MAX = 2; CR_1 = 3;
      var global_count: Byte;
      procedure Run(x, times: Byte); { pascal-case }
      var Bay_Count, Item_: Byte; { no-underscore }
      begin
        var größe := 1; { pascal-case }
        try except on e: EAbort do end;
      end;`,

    tests: `type
      TAdding = class [Test] procedure Empty_Grows; end;
      TRemoving = class(TTestCase) protected procedure Full_Shrinks; end;
      TOther = class procedure Clear_All; end; { no-underscore }
      procedure TAdding.Empty_Grows; var Old_Size: Byte; begin end;`,

    enumerations: `program Depot; type
      TSide = (Left, Right); { enum-prefix }
      TAction = (Read, Rename); { enum-prefix }
      TKind = (bkWide, bkTall);
      TColour = (ColourRed, ColourBlue);
      TOne = (Only);
      TFlag = (READ_ONLY, HIDDEN);
      {$SCOPEDENUMS ON} TScoped = (Up, Down); {$SCOPEDENUMS OFF}
      {$I options.inc}
      TUnsure = (Near, Far);
      begin end.`,

    forms: `type
      TForm1 = class(TForm) { default-name } { form-name }
        Edit12: TEdit; { default-name }
        Label1: TLabel;
        Name1: TEdit;
      end;
      TDataModule2 = class(TDataModule) end; { default-name }
      TLine = class(TShape) Point1: TPoint; end;
      TfrmMain = class(TForm) end;
      TAboutForm = class(TForm) end;
      var frmMain, Previous: TfrmMain;
        About: TAboutForm; { form-name }`,

    "a name is reported once": `unit Depot; interface
      type TDepot = class
        procedure admit( { pascal-case }
          count: Byte); overload; { pascal-case }
        procedure admit; overload;
      end;
      {$IFDEF A} Parcel = record end; { type-prefix }
      {$ELSE} Parcel = class end; Crate = class end; {$ENDIF} { type-prefix }
      procedure run; { pascal-case }
      implementation
      procedure later(times: Byte); forward;
      procedure TDepot.admit(count: Byte); var done: Byte; begin end; { pascal-case }
      procedure run; var done: Byte; begin end; { pascal-case }
      procedure later( { pascal-case }
        times: Byte); begin end; { pascal-case }
      end.`,

    "branches that disagree on what a name is": `type
      {$IFDEF A} TFull = class(Exception); {$ELSE} TFull = class(TObject); {$ENDIF}
      TEmpty = class({$IFDEF A} Exception {$ELSE} TObject {$ENDIF});`,
  }),
)("%s", (_, text) => expectMarked(text));

test.each([
  ["type parcel = record end;", "Type 'parcel' should start with 'T': 'TParcel'."],
  ["type tparcel = record end;", "Type 'tparcel' should start with 'T'."],
  ["type TFull = class(EAbort);", "Exception 'TFull' should start with 'E': 'EFull'."],
  ["type TCPError = class(EAbort);", "Exception 'TCPError' should start with 'E'."],
  ["type TBox = 0..1; Box = 0..9;", "Type 'Box' should start with 'T'."],
  ["type TNodePtr = ^TNode;", "Pointer type 'TNodePtr' should start with 'P': 'PNode'."],
  ["type pText = ^TString;", "Pointer type 'pText' should start with 'P': 'PText'."],
  ["const MAX_LOAD = 1;", "Constant 'MAX_LOAD' should not be all capitals: 'MaxLoad'."],
  [
    "type TA = class private function Read: Byte; function GetA: Byte; property A: Byte read Read; end;",
    "Getter 'Read' should start with 'Get', 'Is', 'Has' or 'Can'.",
  ],
])("a suggestion is made only where one follows: %s", (text, message) => {
  expect(messagesOf(text)).toEqual([message]);
});

test.each(["\n", "\r\n", "\r"])("the position is the name's, with the line end %j", (lineEnd) => {
  const text = `type${lineEnd}\t{ 🍎 } &Parcel = record end;`;
  expect(findings(text)).toMatchObject([{ line: 2, column: 9, length: 7 }]);
});
