var I:Integer;
begin for I:=1 to 2 do Run(I) end;
