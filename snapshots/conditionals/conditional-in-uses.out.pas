uses
{$IFDEF TRACE}
  Math,
{$ENDIF}
  SysUtils;

begin
end.
