uses
  Classes,
  SysUtils
{$IFDEF Windows}
  , Windows
{$ENDIF}
  , Types{$IFDEF Trace}, Logs{$ENDIF};

begin
end.
