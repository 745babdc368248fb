var
  Sheet: OleVariant;

begin
  Sheet.Export(Target := 'a.csv', Quiet := True);
end.
