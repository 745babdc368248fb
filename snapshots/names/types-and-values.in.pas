unit Windows;
interface
const Size = 4; Y = 1; M = 2;
type
  pNode = ^tnode;
  HWND = cardinal;
  TNode = record
    hwnd: Hwnd;
    Owner: Hwnd;
    Next: PNODE;
    Data: array[1..SIZE] of byte;
  end;
  TColour = (coRed, coBlue = ord(cored) + 2);
{$SCOPEDENUMS ON}
  TKind = (TRUE, Other);
{$SCOPEDENUMS OFF}
const
  Origin: TPoint = (x: size; y: y);
  Enter = ^m;
  Flags = [coblue, ord(true), other];
procedure Focus(hwnd: Hwnd; size: integer = SIZE);
implementation
end.
