{$COPERATORS on}
uses
  Math;

var
  Gain: Double = 2;

begin
  Gain += 1;
  Gain *= Gain ** 2;
end.
