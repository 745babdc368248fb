unit Blanks;

interface

{$IFDEF A}
type
  TOne = class
  end;
{$ELSE}
type
  TTwo = class
  end;
{$ENDIF}

// Describes Three.
const
  Three = 3;

implementation

{$REGION 'Routines'}
procedure One;
begin
end;
{$ENDREGION}

{$IFDEF A}
// Only with A.
procedure Two;
begin
end;
{$ENDIF}

end.
