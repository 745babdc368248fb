{$IFDEF ReadInterface}
function Area(Side: Single): Single;
{$ENDIF}
{$IFDEF ReadImplementation}
function Area(Side: Single): Single;
begin
  Result := Side * Side
end;
{$ENDIF}
