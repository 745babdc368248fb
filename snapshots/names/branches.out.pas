program Branches;

{$IFDEF WIDE}
type
  TSize = Int64;
  TCODE = Word;
{$ELSE}
type
  TSize = Word;
  TCode = Byte;
{$ENDIF}

{$IFDEF DEBUG} var Trace: TSize; {$ENDIF}

var
  Code: tcode;

{$IFDEF WIDE} procedure Put(Value, KEY: Word);
{$ELSE} procedure Put(Value, Key: Byte); {$ENDIF}
begin
  Show(1);
  Show(Value, key);
  Show(2);
  {$IFNDEF WIDE} Show(Key, SizeOf(TCode)); {$ENDIF}
  Show(3);
end;

begin
  {$IF Defined(DEBUG)} Trace := 1; {$IFEND}
  trace := 2;
  {$IFDEF OLD} Show(0); {$ELSE} with Depot do {$ENDIF}
  begin
    Show(1);
    Show(code);
    Show(2);
    Show(3);
  end;
  {$IFDEF OLD} Show(0); {$ELSE} Depot. {$ENDIF}
  code := Code;
end.
