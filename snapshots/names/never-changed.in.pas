library Kept;
{$MACRO ON} {$DEFINE limit := 3}
uses depot;
type
  Test = class end;
  [test(true)] TSuite = class end;
var Depot, Target, &Type, Init, LIMIT: integer;
procedure Run; begin end;
procedure Put(A: byte); overload; begin end;
procedure PUT(A: word); overload; begin end;
procedure Fast; asm mov eax, target end;
exports run;
begin
  Sheet.target.Save(target := target);
  with target, depot do target := length(depot);
  &type := &target + limit;
  put(1);
  new(Bay, init(target));
end.
