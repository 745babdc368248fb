{ The page under Tools > Options > Editor. }
unit PrettierPascalOptions;

{$MODE objfpc}{$H+}

interface

uses
  EditBtn, IDEOptEditorIntf, IDEOptionsIntf, Spin, StdCtrls;

type
  TPrettierPascalFrame = class(TAbstractIDEOptionsEditor)
    ExecutableLabel: TLabel;
    ExecutableEdit: TFileNameEdit;
    FormatOnSaveBox: TCheckBox;
    OnlyChangedLinesBox: TCheckBox;
    RequireConfigBox: TCheckBox;
    TimeoutLabel: TLabel;
    TimeoutEdit: TSpinEdit;
  public
    class function SupportedOptionsClass: TAbstractIDEOptionsClass; override;
    function GetTitle: string; override;
    procedure Setup({%H-}Dialog: TAbstractOptionsEditorDialog); override;
    procedure ReadSettings({%H-}Options: TAbstractIDEOptions); override;
    procedure WriteSettings({%H-}Options: TAbstractIDEOptions); override;
  end;

procedure RegisterOptionsPage;

implementation

uses
  SysUtils, PrettierPascalSettings;

{$R *.lfm}

class function TPrettierPascalFrame.SupportedOptionsClass:
  TAbstractIDEOptionsClass;
begin
  Result := IDEEditorGroups.GetByIndex(GroupEditor)^.GroupClass;
end;

function TPrettierPascalFrame.GetTitle: string;
begin
  Result := 'prettier-pascal';
end;

procedure TPrettierPascalFrame.Setup(Dialog: TAbstractOptionsEditorDialog);
begin
  ExecutableEdit.TextHint := DefaultExecutable;
end;

procedure TPrettierPascalFrame.ReadSettings(Options: TAbstractIDEOptions);
begin
  ExecutableEdit.Text := Settings.Executable;
  FormatOnSaveBox.Checked := Settings.FormatOnSave;
  OnlyChangedLinesBox.Checked := Settings.OnlyChangedLines;
  RequireConfigBox.Checked := Settings.RequireConfig;
  TimeoutEdit.Value := Settings.TimeoutSeconds;
end;

procedure TPrettierPascalFrame.WriteSettings(Options: TAbstractIDEOptions);
begin
  // Explorer's "Copy as path" puts quotes around it.
  Settings.Executable := AnsiDequotedStr(Trim(ExecutableEdit.Text), '"');
  if Settings.Executable = '' then
    Settings.Executable := DefaultExecutable;
  Settings.FormatOnSave := FormatOnSaveBox.Checked;
  Settings.OnlyChangedLines := OnlyChangedLinesBox.Checked;
  Settings.RequireConfig := RequireConfigBox.Checked;
  Settings.TimeoutSeconds := TimeoutEdit.Value;
  SaveSettings;
end;

procedure RegisterOptionsPage;
var
  Place: Integer;
begin
  Place := GetFreeIDEOptionsIndex(GroupEditor, EdtOptionsMultiWindow);
  RegisterIDEOptionsEditor(GroupEditor, TPrettierPascalFrame, Place);
end;

end.
