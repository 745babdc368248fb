$STANDARD_LEVEL 'EXT_MODCAL', LIST OFF$
module Meters; (* Either closer will do. }

$SEARCH 'units.o'$
import
  Units, Scales;

export

type
  Class = (Low, High);

  Link = @Meter;
  Meter = crunched record
    Unit: Class;
    Next: Link
  end;

const
  Spare = Meter[Unit: Low, Next: nil];
  Bell = #G'!'#27;
  Huge = 1.5L30;

procedure Poll(anyvar Item: Meter; Depth: Integer)
  option EXTENSIBLE 1 DEFAULT_PARMS(Depth := 0);

implement

procedure Beep; external C;
function Ticks: Integer; intrinsic;

procedure Poll;
begin
  try
    Item := Item.Next@;
    Beep
  recover
  begin
$IF 'NOT Quiet'$
    Beep;
$ELSE$
    Depth := 0;
$ENDIF$
  end;
  try
    Beep
  recover ;
end;

end.
