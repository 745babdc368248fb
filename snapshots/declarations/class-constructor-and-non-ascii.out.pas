type
  TOfen = class
    class constructor Heizen;
    procedure Alt; deprecated 'gone';
  end;

class constructor TOfen.Heizen;
var
  Wärme: Byte;
begin
  Queue(
    procedure
    begin
    end)
end;

procedure TOfen.Alt;
begin
end;

begin
end.
