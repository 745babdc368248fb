{$ifdef ReadUses}
,Windows,Messages
{$endif}
{$ifdef ReadFields}
private FHandle:THandle;
{$endif}
{$ifdef ReadMethods}
procedure TWindow.Open;begin end;
{$endif}
