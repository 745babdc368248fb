unit Orchard.Ledger;
interface
uses System.SysUtils,System.Generics.Collections,System.Generics.Defaults;
type
[Stored('ledger')] TLedger<TKey;TEntry:class,constructor> =class
strict private FEntries:TObjectDictionary<TKey,TList<TEntry>>;
public
function Ranked<TScore>(const Key:TKey;const Score:TFunc<TEntry,TScore>):TArray<TEntry>;
end;
implementation
function TLedger<TKey,TEntry>.Ranked<TScore>(const Key:TKey;const Score:TFunc<TEntry,TScore>):TArray<TEntry>;
begin
var Order:=TComparer<TScore>.Default;
result:=if fentries.ContainsKey(key) then fentries[key].ToArray else nil;
TArray.Sort<TEntry>(result,TComparer<TEntry>.Construct(function(const Left,Right:TEntry):integer begin result:=order.Compare(score(left),score(right)) end));
for var Entry in result do Report.Section('Ranking').Row(entry.ToString).Align(TAlignment.Left).Border(TBorder.Thin).Emit;
end;
end.
