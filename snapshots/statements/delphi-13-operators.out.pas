var
  Pet: TObject;
  Legs: Byte;

begin
  if Pet is not TInterfacedObject then
    Legs := if Legs not in [2, 4] then 0 else 1
  else
    Legs := 6;
end.
