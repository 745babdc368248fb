var
  Txt: string;
  Ratio: Double;

begin
  Str(Ratio:8:3, Txt);
  WriteLn(Txt:12)
end.
