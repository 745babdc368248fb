program Inlined;

var
  COUNT, ITEM, E: Integer;

begin
  begin
    Inc(COUNT);
    var Count := COUNT + 1;
    Inc(Count);
  end;
  Dec(COUNT);
  for var Item in Items(ITEM) do
    Show(Item);
  Show(ITEM);
  try
    Run(
      procedure(Count: Integer)
      begin
        Show(Count, ITEM)
      end);
  except
    on e: EAbort do
      Show(e.message);
  else
    Show(E);
  end;
end.
