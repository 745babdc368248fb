procedure Show(Text:string);
begin
asm
  if (Text) { Text = '} end'; }   // no end here
  try {
end;
Run( 1 );
asm } finally { $mod.Stop(`${Text}`) } end;
end;
