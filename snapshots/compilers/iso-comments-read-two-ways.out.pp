{$MODE iso}
begin
  Write(1) { one *);Write('};Write(2,3) //')
end.
