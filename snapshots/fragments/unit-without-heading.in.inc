interface uses Classes;procedure Open;implementation procedure Open;begin end;end.
