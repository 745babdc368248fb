unit Shared; interface
procedure Open;
{$I implementation.inc}
procedure Open;begin end;
procedure Close; procedure Flush; begin end; begin Flush end;
end.
