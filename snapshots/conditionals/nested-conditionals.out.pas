{$IFDEF UNIX}
  {$IFDEF CPU64}
    {$DEFINE ROOMY}
  {$ENDIF}
{$ENDIF}
begin
end.
