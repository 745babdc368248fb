unit Depot;

interface

{$I Heading.inc};

type
  {$I First.inc};

  TBay = class
    Count: Integer;
    {$I Field.inc};
    const
      Low = 1;
      {$I Limit.inc};
      High = 9;
  end;

  {$I Second.inc};
  TDock = (North, South);

var
  Size: Byte;
  {$I Last.inc};

procedure Run;
{$I Walk.inc};
procedure Stop;

implementation

procedure Run;
const
  {$I Local.inc};
var
  I: Byte;
begin
end;

{$I Body.inc};

procedure Stop;

{$I Whole.inc};

end.
