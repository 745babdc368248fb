begin
  if A then
  else
    B;
  if A then ;
  A; ;
  Sheet.Open('a', , , True);
  X := - -1 + %1010 + 1_000 + 1.ToString.Length + &begin;
  repeat
  until A;
end.
