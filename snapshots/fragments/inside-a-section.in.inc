First=1;Second=2;

TPair=record A:Byte end;
Count:Integer;
