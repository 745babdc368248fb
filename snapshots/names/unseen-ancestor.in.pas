unit Forms;
interface
const WIDTH = 3; MAX_ROWS = 9; MinRows = 1;
type
  TSide = (left, sdRight);
  TMain = class(TForm)
    FSide: tside;
    property Title: string read getTitle;
  end;
var caption: string;
function GetTitle: string;
implementation
procedure TMain.Show;
begin
  Caption := text; Left := Width + max_rows + minrows; fside := sdright;
  inherited gettitle; setlength(Caption, length(text)); close
end;
procedure TElsewhere.insert(Row: integer);
begin INSERT(row); Caption := '' end;
procedure Plain;
begin Caption := ''; Show(Width, Left) end;
end.
