{$macro on}
{$ifdef Loud}{$define Trace:=WriteLn}{$else}{$define Trace:=//}{$endif}
begin
Trace('A macro may turn the rest of its line into a comment, ',  'so the line is never wrapped.');
A:=1;
end.
