program Inlined;
var COUNT, ITEM, E: integer;
begin
  begin
    inc(count);
    var Count := count + 1;
    inc(count);
  end;
  dec(count);
  for var Item in Items(item) do Show(item);
  Show(item);
  try Run(procedure(Count: integer) begin Show(count, item) end);
  except on e: EAbort do Show(E.message); else Show(e); end;
end.
