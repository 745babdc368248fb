procedure Both(P, Q: Boolean);
begin
end;

var
  Lo1, Hi1, Mid: Byte;

begin
  Both(Lo1 < Mid, Hi1 > Mid);
end.
