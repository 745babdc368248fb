program Included;
var Count: integer;
procedure Run(Step: integer);
{$I locals.inc}
begin inc(count, step) end;
begin count := length({$I %DATE%}) end.
