var
  Warm, Dry: Boolean;

begin
  if Warm
{$IFDEF OUTDOOR}
    and Dry
{$ENDIF}
  then
    Halt;
end.
