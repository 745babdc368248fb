const
  Tick = '''';
  Verse = '''''
    has ''' inside
      and an indent
    ''''';

begin
end.
