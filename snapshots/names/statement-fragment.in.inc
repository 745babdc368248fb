pos := pos('a', text) + sizeof(word);
if word > high then exit(false);
