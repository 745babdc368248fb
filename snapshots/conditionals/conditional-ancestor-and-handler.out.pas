uses
  SysUtils;

type
  TPump = class({$IFDEF COUNTED}TInterfacedObject{$ELSE}TObject{$ENDIF})
  end;

begin
  try
    Abort
  except
    {$IFDEF QUIET} Halt; {$ELSE} on Oops: EAbort do Halt(2); {$ENDIF}
  end;
end.
