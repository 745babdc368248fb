unit Lines;

interface

implementation

procedure Fill;
  procedure Plain(Y: Integer); {$I line.inc}
  procedure Shaded(Y: Integer); {$DEFINE Shade} {$I line.inc}
var
  Y: Integer;
begin
  Plain(Y);
  Shaded(Y)
end;

procedure Clear;
var
  Y: Integer; {$I clear.inc}

procedure Show;
begin
end;

end.
