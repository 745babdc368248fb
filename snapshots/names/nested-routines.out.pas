program Nested;

var
  Total, Late: Integer;

procedure Add(AMOUNT: Integer); forward;

procedure Outer(total: Word);
label
  Done;
  procedure Early;
  begin
    Late := total
  end;
var
  late: Byte;
begin
  late := 1;
  goto Done;
Done:
  Add(total)
end;

procedure Add;
begin
  Total := Total + AMOUNT
end;

function Twice(Value: Integer): Integer;
begin
  Twice := Value * 2;
  Result := Twice(Value)
end;

begin
  Outer(Total);
  WriteLn(Late:Total)
end.
