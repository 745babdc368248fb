var
  Lanes: Byte;

begin
  Lanes := {$IFDEF WIDE}8{$ELSE}2{$ENDIF};
end.
