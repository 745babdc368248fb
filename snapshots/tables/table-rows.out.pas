const
  Moves: array[0..2, 0..1] of ShortInt = (
    (-1, 0),
    (0, 1),
    (1, -1)
  );

begin
end.
