function Size: Integer;
{$IFDEF CPU32}
begin
  Result := 4
end;
{$ENDIF}
{$IFDEF CPU64}
begin
  Result := 8
end;
{$ENDIF}

const
  Library_ = {$IFDEF A}'a'{$ENDIF}{$IFDEF B}'b'{$ENDIF};

{$IF Defined(A)}
var
  One: Byte;
{$ELSEIF Version='}'}
var
  Two: Byte;
{$ELSE}
  It's no use going on.
{$IFEND}

procedure Run;
begin
end;
