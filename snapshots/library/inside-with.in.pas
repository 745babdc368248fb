type
  TQueue = object
    procedure insert(Item: Byte);
  end;

function Weigh(Queue: TQueue; Total: Integer): Integer;
begin
  with Parcel do
  begin
    if length(code) = 0 then exit;
    inc(total, ord(code[1]));
    writeln(length, pos, integer(size));
    result := sizeof(size) + inttostr(size);
    exit(true);
  end;
  with Queue do
    INSERT(1);
end;
