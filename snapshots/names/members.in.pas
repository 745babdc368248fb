unit Members;
interface
type
  TBase = class
  strict private
    FSECRET: byte;
  protected
    FCount: integer;
    procedure Clear; virtual;
    procedure Put(Code: byte); overload;
  end;
  TAlias = tbase;
  TDepot<TItem> = class(talias)
  type
    TBay = record Width: word; procedure Widen; end;
  const Limit = 3;
  var FBays: array[0..limit] of tbay;
    procedure CLEAR; override;
    procedure PUT(Item: titem); overload;
    property Count: integer read fcount default LIMIT;
  end;
  TBaseHelper = class helper for TBase procedure Empty; end;
var fSecret: byte;
procedure free;
implementation
procedure TDepot<TItem>.TBay.Widen;
begin width := limit end;
procedure TDepot<TItem>.clear;
var Item: titem;
begin inherited clear; clear; put(item); fsecret := count; self.fcount := 0; Free end;
procedure TBaseHelper.Empty;
begin fcount := 0 end;
end.
