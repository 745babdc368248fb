type
  TQueue = object
    procedure insert(Item: Byte);
  end;

function Weigh(Queue: TQueue; Total: Integer): Integer;
begin
  with Parcel do
  begin
    if Length(code) = 0 then
      Exit;
    Inc(total, Ord(code[1]));
    WriteLn(length, pos, integer(size));
    Result := SizeOf(size) + inttostr(size);
    Exit(True);
  end;
  with Queue do
    INSERT(1);
end;
