[Code]
procedure Report(Folder: string);
begin
  Log(Format('copied the bundled files into %s', [Folder]) + #13#10 +
    'finished');
end;
