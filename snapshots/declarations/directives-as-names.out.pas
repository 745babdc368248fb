procedure Weigh(Strict, Contains: Boolean);
var
  Requires, Message: Byte;
begin
  Requires := Ord(Strict or Contains);
  Message := Requires
end;

begin
end.
