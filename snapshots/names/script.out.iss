[Code]
var
  Page: Integer;

function NextPage(Step: Integer): Boolean;
begin
  Page := {#page} + Step;
  Result := True;
end;
