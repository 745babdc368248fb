{$IFDEF ReadUses}
, Windows, Messages
{$ENDIF}
{$IFDEF ReadFields}
private
  FHandle: THandle;
{$ENDIF}
{$IFDEF ReadMethods}
procedure TWindow.Open;
begin
end;
{$ENDIF}
