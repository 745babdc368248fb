unit Depots;

interface

uses
  System.Classes, System.Generics.Collections;

type
  TSide = (sdLeft, sdRight);
  TDepot = class;

  PBay = ^TBay;
  TBay = record
    Width: Word;
    Next: PBay;
    Depot: TDepot;
  end;

  TBays = array[0..1, 0..3] of TBay;
  TFinder = function(Code: Integer): PBay;

  IStore = interface
    function FirstBay: TBay;
  end;

  TBox<TItem> = class
    Item: TItem;
    function Cast<TOther>: TOther;
  end;

  TBayBox = class(TBox<TBay>);

  TSite = class
  protected
    property Bay[Row: Integer]: TBay read GetBay; default;
    property Notes: TStrings read FNotes;
  end;

  TDepot = class(TSite)
    type
      TDoor = record
        IsOpen: Boolean;
      end;
  public
    Bays: TBays;
    function Main: TDepot;
    property Notes;
  end;
  TDepotClass = class of TDepot;

  TDepots = class(TObjectList<TDepot>)
    procedure Tidy;
  end;

implementation

function TDepot.Main: TDepot;
begin
  Result.Bays[0, 1].Width := Self.Bays[0][1].Next^.Next.Width;
  inherited Bay[0].Depot.Free;
end;

procedure TDepots.Tidy;
begin
  Items[0].Notes.Clear;
  Self[0][1].Depot.Main.Main().Free;
end;

procedure Visit(Sender: TObject; Store: IStore; Find: TFinder; Box: TBayBox;
  Kind: TDepotClass);
var
  Door: TDepot.TDoor;
  Pair: record
    Left: TBay
  end;
  Index: TDictionary<string, TList<TBay>>;
begin
  TDepot(Sender).Notes.Add('');
  (Sender as TDepot).Notes.Objects[0].ClassName;
  Store.FirstBay.Width := Find(1).Width + Box.Item.Width + Box.Cast<TBay>.Width;
  Door.IsOpen := TSide.sdLeft = Side;
  Pair.Left.Width := Index['a'].Last.Width;
  Kind.Create.Main.Free;
  var Lines := TStringList.Create;
  Lines.Sort;
  Lines.nosuchmember;
end;

end.
