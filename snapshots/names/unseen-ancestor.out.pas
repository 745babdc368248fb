unit Forms;

interface

const
  WIDTH = 3;
  MAX_ROWS = 9;
  MinRows = 1;

type
  TSide = (left, sdRight);

  TMain = class(TForm)
    FSide: TSide;
    property Title: string read getTitle;
  end;

var
  caption: string;

function GetTitle: string;

implementation

procedure TMain.Show;
begin
  Caption := text;
  Left := Width + MAX_ROWS + MinRows;
  FSide := sdRight;
  inherited gettitle;
  SetLength(Caption, Length(text));
  close
end;

procedure TElsewhere.insert(Row: Integer);
begin
  insert(Row);
  Caption := ''
end;

procedure Plain;
begin
  caption := '';
  Show(WIDTH, left)
end;

end.
