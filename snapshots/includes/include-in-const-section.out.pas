const
{$I limits.inc}

begin
  case ParamCount of
    1, {$IFDEF EXTRA}2, {$ENDIF}3: Halt;
  end;
end.
