var
  halt, abort: Byte;

begin
  halt := 1;
  abort := halt
end.
