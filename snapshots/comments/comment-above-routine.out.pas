var
  Stock: Word;

// tops up the stock
procedure Refill;
begin
  Stock := 9
end;

begin
end.
