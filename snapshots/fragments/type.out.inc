record
  Id: Word;
  Data: array[0..3] of Byte
end;
