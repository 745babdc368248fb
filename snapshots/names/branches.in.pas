program Branches;
{$IFDEF WIDE} type TSize = int64; TCODE = word; {$ELSE} type TSize = word; TCode = byte; {$ENDIF}
{$IFDEF DEBUG} var Trace: tsize; {$ENDIF}
var Code: tcode;
{$IFDEF WIDE} procedure Put(Value, KEY: word); {$ELSE} procedure Put(Value, Key: byte); {$ENDIF}
begin
  Show(1);
  Show(value, key);
  Show(2);
  {$IFNDEF WIDE} Show(key, sizeof(tcode)); {$ENDIF}
  Show(3);
end;
begin
  {$IF Defined(DEBUG)} trace := 1; {$IFEND}
  trace := 2;
  {$IFDEF OLD} Show(0); {$ELSE} with Depot do {$ENDIF}
  begin Show(1); Show(code); Show(2); Show(3); end;
  {$IFDEF OLD} Show(0); {$ELSE} Depot. {$ENDIF} code := code;
end.
