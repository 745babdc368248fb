program Sieve(INPUT, OUTPUT);

label
  10, 99;

type
  Flags = packed array(.1..100.) of Boolean;
  Log = file of Char;

var
  Try, Class: Integer;

procedure Walk(var Row: array[Lo..Hi: Integer] of Real;
  function Step(X: Real): Real); forward;

begin
10:
  Try := Class + 1;
  case Try of
    1: goto 99
  otherwise
    goto 10
  end;
99:
end.
