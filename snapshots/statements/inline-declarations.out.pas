begin
  var Tally := 0;
  const Cap = 5;
  for var Step := 1 to Cap do
    Inc(Tally, Step);
end.
