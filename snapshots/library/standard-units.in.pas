unit Main;

interface

uses
  Vcl.Forms, Vcl.StdCtrls, Vcl.Controls, mouse, Math in 'Math.pas';

type
  TMain = class(tform)
    Input: tedit;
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
  inherited create(application);
  caption := trim(input.text) + format;
  Input.align := alclient;
  Input.font.size := max(1, 2);
  List.add(SysUtils.inttostr(1));
  mouse.Hide;
  date := now;
  try
    application.processmessages
  except
    on E: exception do
      raise econverterror.createfmt('%s', [e.message])
  end;
  with List do
    add(inttostr(ord(self.visible = false)))
end;

end.
