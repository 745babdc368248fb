{$MODE objfpc}{$MACRO on}
{$DEFINE Tight:=packed}
unit Extras;

interface

{ outer { inner } outer }
type
  TPair = Tight record
    A, B: Byte
  end;

  TVisit = procedure(Item: Pointer) is nested;

  TWordHelper = type helper for Word
    function Twice: Word;
  end;

  NSDepot = objcclass external name 'Depot'(NSObject)
    procedure load; message 'load';
  end;

  generic TRing<T; const Size: Integer> = class
  end;

  TKind = (kOne := 1, kTwo = &17);

var
  Errno: Integer; cvar; external;
  Shared: Pointer public name 'shared';

property
  Zero: Integer read GetZero;
  One: Integer read GetOne;

operator >=(A, B: TPair): Boolean;
operator :=(A: Byte): TPair;
operator ><(A, B: TPair): TPair;
generic function Max<T>(A, B: T): T;

implementation

procedure Fail; [external name 'FAIL'];

procedure Boot; [public, alias: 'BOOT']; compilerproc;
begin
  procedure
    begin
      Run
    end();
  Twice := function(N: Byte) Res: Byte
    begin
      Res := inherited specialize Add<Byte>(N, N)
    end;
  X := specialize Max<Byte>(A << 1, B >> 2) ** 2;
  Both := A >< B;
  Ring.specialize Find<Byte>(1)
end;

end.
