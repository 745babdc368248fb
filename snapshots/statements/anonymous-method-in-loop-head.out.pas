begin
  for var Crate in Shelf.Where(
    function(Kg: Word): Boolean
    begin
      Exit(Kg > 5)
    end) do
    Ship(Crate);
  // prettier-ignore
  Stack( procedure  begin  end );
end.
