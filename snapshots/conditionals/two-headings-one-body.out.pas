{$IFDEF BIGEND}
procedure FlipBig;
{$ENDIF}
{$IFNDEF BIGEND}
procedure FlipLittle;
{$ENDIF}
begin
end;

procedure Later;
begin
end;

begin
end.
