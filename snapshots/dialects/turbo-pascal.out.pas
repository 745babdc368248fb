unit Screen;

interface

const
  Bell = ^G;
  CrLf = ^M^J;
  Escape = ^[;

type
  PWindow = ^TWindow;
  TWindow = object(TView)
    constructor Init;
    procedure Draw; virtual;
  end;

var
  Mode: Byte absolute $40:$49;

procedure Tick; far; interrupt;

implementation

procedure Pause; inline($8B / <Count / >Total);

procedure Tick; assembler;
asm
  nop
end;

begin
  Mem[$B800:0] := 1;
  if Key = ^C then
    Halt

end.
