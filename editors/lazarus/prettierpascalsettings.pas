{ The user's settings, which are kept with the IDE's own. The style is not among
  them: it comes from the project's .prettierrc. }
unit PrettierPascalSettings;

{$MODE objfpc}{$H+}

interface

type
  TSettings = record
    Executable: string;
    FormatOnSave: Boolean;
    OnlyChangedLines: Boolean;
    RequireConfig: Boolean;
    TimeoutSeconds: Integer;
  end;

const
  DefaultExecutable = 'prettier-pascal';

var
  Settings: TSettings = (
    Executable: DefaultExecutable;
    FormatOnSave: False;
    OnlyChangedLines: False;
    RequireConfig: False;
    TimeoutSeconds: 15
  );

procedure LoadSettings;
procedure SaveSettings;

implementation

uses
  BaseIDEIntf, LazConfigStorage;

const
  SettingsFile = 'prettierpascal.xml';

procedure LoadSettings;
var
  Storage: TConfigStorage;
begin
  Storage := GetIDEConfigStorage(SettingsFile, True);
  try
    with Settings do
    begin
      Executable := Storage.GetValue('Executable', Executable);
      FormatOnSave := Storage.GetValue('FormatOnSave', FormatOnSave);
      OnlyChangedLines :=
        Storage.GetValue('OnlyChangedLines', OnlyChangedLines);
      RequireConfig := Storage.GetValue('RequireConfig', RequireConfig);
      TimeoutSeconds := Storage.GetValue('TimeoutSeconds', TimeoutSeconds);
    end;
  finally
    Storage.Free;
  end;
end;

procedure SaveSettings;
var
  Storage: TConfigStorage;
begin
  Storage := GetIDEConfigStorage(SettingsFile, False);
  try
    Storage.SetValue('Executable', Settings.Executable);
    Storage.SetValue('FormatOnSave', Settings.FormatOnSave);
    Storage.SetValue('OnlyChangedLines', Settings.OnlyChangedLines);
    Storage.SetValue('RequireConfig', Settings.RequireConfig);
    Storage.SetValue('TimeoutSeconds', Settings.TimeoutSeconds);
    Storage.WriteToDisk;
  finally
    Storage.Free;
  end;
end;

end.
