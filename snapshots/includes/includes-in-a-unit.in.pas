unit Parts; interface
uses Classes,{$I units.inc};
type TOp={$I ops.inc}
TOps=set of TOp;
const Built='on '+{$I %DATE%}+' by '+{$I %USER%};
Names:array[TOp] of string=({$I names.inc});
{$I more-types.inc}
TLate=class end;
implementation
procedure TLate.One;
{$I body.inc}
procedure TLate.Two;
type TPixel=Byte;
{$I block.inc}
procedure TLate.Three; begin
{$I first.inc}

case Op of {$I arms.inc} end;
end;
end.
