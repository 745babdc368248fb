unit Main;

interface

uses
  Vcl.Forms,
  Vcl.StdCtrls,
  Vcl.Controls,
  mouse,
  Math in 'Math.pas';

type
  TMain = class(TForm)
    Input: TEdit;
    // Classes is not in sight yet.
    Lines: tstrings;
    constructor Create;
  end;

implementation

uses
  System.SysUtils, Classes;

constructor TMain.Create;
var
  List: Classes.TStringList;
  Format: string;
begin
  inherited Create(Application);
  Caption := Trim(Input.Text) + Format;
  Input.Align := alClient;
  Input.Font.Size := max(1, 2);
  List.Add(SysUtils.inttostr(1));
  mouse.Hide;
  date := Now;
  try
    Application.ProcessMessages
  except
    on E: Exception do
      raise EConvertError.CreateFmt('%s', [E.Message])
  end;
  with List do
    add(inttostr(Ord(Self.visible = False)))
end;

end.
