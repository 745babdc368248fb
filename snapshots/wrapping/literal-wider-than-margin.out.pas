begin
  if True then
  begin
    WriteLn('this literal alone is wider than a forty column limit');
  end;
end.
