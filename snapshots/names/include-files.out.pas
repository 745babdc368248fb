program Included;

var
  Count: Integer;

procedure Run(Step: Integer);
{$I locals.inc}
begin
  Inc(count, Step)
end;

begin
  Count := Length({$I %DATE%})
end.
