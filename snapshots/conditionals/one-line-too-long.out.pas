begin
{$IFDEF Trace}
  if Verbose then
    Log('Starting the run');
{$ELSE}
  if Quiet then
    Log('Not a word of it');
{$ENDIF}
  Session := {$IFDEF HasGenericCollections}LockedSessions[Index]
    {$ELSE}TSession(LockedSessions[Index]){$ENDIF};
end.
