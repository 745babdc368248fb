program TwoSpellings;

uses
  SysUtils, Controls, Forms;

var
  Delphi: Longint;
  FreePascal: LongInt;
  Neither: LongInt;
  Small: SmallInt;
  Key: TGuid;
  OtherKey: TGUID;
  Form: TForm;

function Own: Byte;
  procedure writeLN;
  begin
  end;
begin
  writeLN;
end;

begin
  Writeln('kept');
  WriteLn('kept');
  WriteLn('changed');
  ReadLn;
  while not Eof(Source) and not EOF(Target) do
    FreeMem(Buffer);
  if Answer in [mrOk, mrOK, mrOk] then
    Found := strpos(A, B) + StrPos(B, A);
  Mode := Form.BiDiMode;
  Form.Destroy;
  Neither := LongWord(Delphi);
  longint := 1;
end.
