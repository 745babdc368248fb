{ The menu items, the key and format on save. }
unit PrettierPascalCommands;

{$MODE objfpc}{$H+}

interface

procedure Register;

implementation

uses
  Classes, Controls, FileUtil, Forms, IDECommands, LazFileUtils, LazIDEIntf,
  LCLType, MenuIntf, ProjectIntf, SrcEditorIntf, SysUtils, PrettierPascalBuffer,
  PrettierPascalMessages, PrettierPascalOptions, PrettierPascalProcess,
  PrettierPascalSettings;

const
  Advice = ' See Tools > Options > Editor > prettier-pascal.';
  NotFound = 'The executable "%s" was not found.' + Advice;
  TooSlow = 'The executable did not finish in %d s, and was stopped.' + Advice;
  NoAnswer = 'The executable "%s" failed, and did not say why.' + Advice;

type
  TSaveHook = class(TComponent)
  public
    function Saving({%H-}Sender: TObject; Saved: TLazProjectFile;
      Step: TSaveEditorFileStep; {%H-}Target: string): TModalResult;
  end;

function RunFormatter(const Path, Text: string;
  const Flags: TStringArray): TFilterResult;
var
  Executable, Folder: string;
  Arguments: TStringArray;
begin
  Executable := FindDefaultExecutablePath(Settings.Executable);
  if Executable = '' then
    raise EFileNotFoundException.CreateFmt(NotFound, [Settings.Executable]);
  Arguments := ['--stdin-filepath', Path, '--end-of-line', 'lf'];
  Arguments := Concat(Arguments, Flags);
  // A file that was never saved has no folder, and takes the default style.
  Folder := ExtractFileDir(Path);
  if not FilenameIsAbsolute(Path) then
    Arguments := Concat(Arguments, ['--no-config']);
  Result :=
    RunFilter(Executable, Arguments, Folder, Text, Settings.TimeoutSeconds);
end;

{ Never raises, since a failure to format must not stop a save. }
procedure FormatEditor(Editor: TSourceEditorInterface;
  const Flags: TStringArray);
var
  Text: string;
  Answer: TFilterResult;
begin
  ClearMessages(Editor);
  try
    Text := ReadBuffer(Editor);
    Answer := RunFormatter(Editor.FileName, Text, Flags);
    ReportOutput(Editor, Answer.Errors);
    // An empty answer comes from some other program, and would wipe the file.
    if Answer.Succeeded and ((Answer.Output <> '') or (Trim(Text) = '')) then
      WriteBuffer(Editor, Answer.Output)
    else if Answer.Errors = '' then
      ReportError(Editor, Format(NoAnswer, [Settings.Executable]));
  except
    on EFilterTimeout do
      ReportError(Editor, Format(TooSlow, [Settings.TimeoutSeconds]));
    on Error: Exception do
      ReportError(Editor, Error.Message);
  end;
end;

procedure FormatActiveEditor({%H-}Sender: TObject);
var
  Editor: TSourceEditorInterface;
begin
  Editor := SourceEditorManagerIntf.ActiveEditor;
  if (Editor = nil) or Editor.ReadOnly then
    Exit;
  if Editor.SelectionAvailable then
    FormatEditor(Editor, ['--lines', SelectedLines(Editor)])
  else
    FormatEditor(Editor, nil);
end;

{ The IDE also saves forms and notes, which the executable would refuse. }
function IsFormattedOnSave(const Path: string): Boolean;
begin
  Result := Settings.FormatOnSave and
    FilenameExtIn(Path, ['pas', 'dpr', 'dpk', 'pp', 'lpr', 'inc', 'iss']);
end;

function IsInGitRepository(const Path: string): Boolean;
var
  Folder: string;
begin
  Folder := ExtractFileDir(Path);
  // In a submodule or a linked working tree, .git is a file.
  Result := DirectoryExists(Folder + '/.git') or FileExists(Folder + '/.git');
  if not Result and (Folder <> Path) then
    Result := IsInGitRepository(Folder);
end;

{ Git knows all that has changed since the last commit. Without it, only the
  editor knows, and only since the file was opened. }
function ChangedLinesFlags(Editor: TSourceEditorInterface): TStringArray;
var
  Lines: string;
begin
  if IsInGitRepository(Editor.FileName) then
    Exit(['--changed-since', 'HEAD']);
  Result := nil;
  for Lines in EditedLines(Editor) do
    Result := Concat(Result, ['--lines', Lines]);
end;

procedure FormatBeforeSaving(Editor: TSourceEditorInterface);
var
  Flags: TStringArray;
  IsNew: Boolean;
begin
  Flags := nil;
  IsNew := not FilenameIsAbsolute(Editor.FileName) or
    not FileExists(Editor.FileName);
  if Settings.OnlyChangedLines and not IsNew then
  begin
    Flags := ChangedLinesFlags(Editor);
    if Flags = nil then
      Exit;
  end;
  if Settings.RequireConfig then
    Flags := Concat(Flags, ['--require-config']);
  FormatEditor(Editor, Flags);
end;

function TSaveHook.Saving(Sender: TObject; Saved: TLazProjectFile;
  Step: TSaveEditorFileStep; Target: string): TModalResult;
var
  Editor: TSourceEditorInterface;
begin
  Result := mrOk;
  if (Step <> sefsBeforeWrite) or not IsFormattedOnSave(Saved.Filename) then
    Exit;
  Editor :=
    SourceEditorManagerIntf.SourceEditorIntfWithFilename(Saved.Filename);
  if (Editor <> nil) and not Editor.ReadOnly then
    FormatBeforeSaving(Editor);
end;

procedure RegisterFormatCommand;
const
  Name = 'PrettierPascalFormat';
  Caption = 'Format with prettier-pascal';
var
  Category: TIDECommandCategory;
  Key: TIDEShortCut;
  Command: TIDECommand;
begin
  Category := IDECommandList.FindCategoryByName(CommandCategoryCodeTools);
  // Ctrl+D, which formats in Delphi, belongs to the formatter that Lazarus ships.
  Key := IDEShortCut(VK_K, [ssCtrl, ssShift]);
  Command :=
    RegisterIDECommand(Category, Name, Caption, Key, nil, @FormatActiveEditor);
  RegisterIDEMenuCommand(itmSourceTools, Name, Caption, nil, nil, Command);
  RegisterIDEMenuCommand(SrcEditSubMenuSource, Name, Caption, nil, nil,
    Command);
end;

procedure Register;
var
  Hook: TSaveHook;
begin
  RegisterFormatCommand;
  RegisterOptionsPage;
  Hook := TSaveHook.Create(LazarusIDE.OwningComponent);
  LazarusIDE.AddHandlerOnSaveEditorFile(@Hook.Saving);
  LoadSettings;
end;

end.
