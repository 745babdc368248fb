program Nested;
var Total, Late: integer;
procedure Add(AMOUNT: integer); forward;
procedure Outer(total: word);
label Done;
  procedure Early; begin LATE := TOTAL end;
var late: byte;
begin LATE := 1; goto done; DONE: add(TOTAL) end;
procedure Add;
begin total := total + amount end;
function Twice(Value: integer): integer;
begin twice := value * 2; result := TWICE(VALUE) end;
begin outer(TOTAL); writeln(late:total) end.
