unit Windows;

interface

const
  Size = 4;
  Y = 1;
  M = 2;

type
  pNode = ^TNode;
  HWND = Cardinal;

  TNode = record
    hwnd: HWND;
    Owner: HWND;
    Next: pNode;
    Data: array[1..Size] of Byte;
  end;

  TColour = (coRed, coBlue = Ord(coRed) + 2);
{$SCOPEDENUMS ON}
  TKind = (TRUE, Other);

{$SCOPEDENUMS OFF}
const
  Origin: TPoint = (x: Size; y: Y);
  Enter = ^m;
  Flags = [coBlue, Ord(True), other];

procedure Focus(hwnd: HWND; size: Integer = Size);

implementation

end.
