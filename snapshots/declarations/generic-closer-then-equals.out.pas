procedure Pack(Sizes: TArray<Word> = nil);
begin
end;

begin
  if ParamCount >= 1 then
    Pack
end.
