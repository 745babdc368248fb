procedure Idle;
{$IFDEF RAW}
asm
nop
{$ELSE}
begin
  WriteLn(Assigned(@Idle));
{$ENDIF}
end;

begin
end.
