library Kept;

{$MACRO ON} {$DEFINE limit := 3}
uses
  depot;

type
  Test = class
  end;

  [test(True)]
  TSuite = class
  end;

var
  Depot, Target, &Type, Init, LIMIT: Integer;

procedure Run;
begin
end;

procedure Put(A: Byte); overload;
begin
end;

procedure PUT(A: Word); overload;
begin
end;

procedure Fast;
asm
  mov eax, target
end;

exports
  run;

begin
  Sheet.target.Save(target := Target);
  with Target, depot do
    target := Length(depot);
  &Type := &Target + limit;
  put(1);
  New(Bay, init(Target));
end.
