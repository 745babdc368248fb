{$IFDEF Old}
This compiler is too old.
{$ENDIF}
{$IFDEF Wide}
const
  Bits = 64;
{$ELSE}
const
  Bits = 32;
{$ENDIF}

begin
  {$IFNDEF ScopedUnitNamesAreAvailable} Run; {$ENDIF}
  Result :=
    {$IFDEF ScopedUnitNamesAreAvailable}System.AnsiStrings.{$ENDIF}StrLen(Text);
end.
