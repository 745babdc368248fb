program TwoSpellings;
uses SysUtils, Controls, Forms;
var
  Delphi: Longint;
  FreePascal: LongInt;
  Neither: longint;
  Small: SMALLINT;
  Key: tguid;
  OtherKey: TGUID;
  Form: TForm;

function Own: Byte;
  procedure writeLN;
  begin
  end;
begin
  Writeln;
end;

begin
  Writeln('kept');
  WriteLn('kept');
  writeln('changed');
  READLN;
  while not eof(Source) and not EOF(Target) do freemem(Buffer);
  if Answer in [mrOk, mrOK, mrok] then Found := strpos(A, B) + STRPOS(B, A);
  Mode := Form.bidimode;
  Form.destroy;
  Neither := longword(Delphi);
  longint := 1;
end.
