pos := Pos('a', text) + SizeOf(Word);
if word > high then
  Exit(False);
