{$MACRO on}
{$IFDEF Loud}{$DEFINE Trace:=WriteLn}{$ELSE}{$DEFINE Trace:=//}{$ENDIF}
begin
  Trace('A macro may turn the rest of its line into a comment, ',  'so the line is never wrapped.');
  A := 1;
end.
