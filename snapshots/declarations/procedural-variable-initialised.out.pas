var
  OnTick: procedure(Elapsed: Int64; Source: Pointer); cdecl = nil;
  Spare: Byte;

begin
end.
