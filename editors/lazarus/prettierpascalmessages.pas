{ Shows errors and warnings in the IDE's Messages window. }
unit PrettierPascalMessages;

{$MODE objfpc}{$H+}

interface

uses
  SrcEditorIntf;

{ Removes what the last run said of this file. }
procedure ClearMessages(Editor: TSourceEditorInterface);

procedure ReportError(Editor: TSourceEditorInterface; const Text: string);

{ Takes the executable's standard error. A click on a message jumps to its
  place in the file. }
procedure ReportOutput(Editor: TSourceEditorInterface; const Errors: string);

implementation

uses
  IDEExternToolIntf, IDEMsgIntf, LazIDEIntf, RegExpr, SysUtils;

{ Each file has a view of its own, so that Save All keeps the errors of all. }
function ViewCaption(Editor: TSourceEditorInterface): string;
begin
  Result := 'prettier-pascal: ' + Editor.FileName;
end;

procedure ClearMessages(Editor: TSourceEditorInterface);
var
  View: TExtToolView;
begin
  View := IDEMessagesWindow.GetView(ViewCaption(Editor), False);
  if View <> nil then
    IDEMessagesWindow.DeleteView(View);
end;

{ The executable counts columns in UTF-16 code units, and the IDE in bytes. }
function ByteColumn(const Line: string; Column: Integer): Integer;
begin
  Result := Length(UTF8Encode(Copy(UTF8Decode(Line), 1, Column - 1))) + 1;
end;

{ A window that opens takes the keyboard, but the user may still be typing. }
procedure RevealMessages(Editor: TSourceEditorInterface);
var
  WasFocused: Boolean;
begin
  WasFocused := Editor.EditorControl.Focused;
  LazarusIDE.DoShowMessagesView(False);
  if WasFocused then
    SourceEditorManagerIntf.ShowActiveWindowOnTop(True);
end;

procedure Add(Editor: TSourceEditorInterface; Urgency: TMessageLineUrgency;
  const Text: string; Line: Integer = 0; Column: Integer = 0);
var
  Path: string = '';
begin
  if Line > 0 then
  begin
    Path := Editor.FileName;
    if Line <= Editor.Lines.Count then
      Column := ByteColumn(Editor.Lines[Line - 1], Column);
  end;
  AddIDEMessage(Urgency, Text, Path, Line, Column, ViewCaption(Editor));
  if Urgency = mluError then
    RevealMessages(Editor);
end;

procedure ReportError(Editor: TSourceEditorInterface; const Text: string);
begin
  Add(Editor, mluError, Text);
end;

{ Text is "main.pas:3:8: Reason", "main.pas:3: Reason", or has no place. }
procedure AddPlaced(Editor: TSourceEditorInterface;
  Urgency: TMessageLineUrgency; const Text: string);
var
  Place: TRegExpr;
  Name: string;
  Line, Column: Integer;
begin
  Name := QuoteRegExprMetaChars(ExtractFileName(Editor.FileName));
  Place := TRegExpr.Create(Name + ':(\d+):?(\d*): (.*)');
  try
    if Place.Exec(Text) then
    begin
      Line := StrToIntDef(Place.Match[1], 1);
      Column := StrToIntDef(Place.Match[2], 1);
      Add(Editor, Urgency, Place.Match[3], Line, Column);
    end
    else
      Add(Editor, Urgency, Text);
  finally
    Place.Free;
  end;
end;

{ Under an error the executable quotes the code, as in "> 3 | X := ;". The
  editor shows it already. }
function IsQuotedCode(const Line: string): Boolean;
begin
  Result := ExecRegExpr('^[> ] [ \d]+ \|', Line);
end;

procedure ReportOutput(Editor: TSourceEditorInterface; const Errors: string);
const
  ErrorLabel = '[error] ';
  WarningLabel = '[warn] ';
  { A message's second place follows it, indented. }
  SecondPlaceIndent = '  ';
var
  Line: string;
begin
  for Line in Errors.Split([#13, #10], TStringSplitOptions.ExcludeEmpty) do
    if Line.StartsWith(ErrorLabel) then
      AddPlaced(Editor, mluError, Line.Substring(Length(ErrorLabel)))
    else if Line.StartsWith(WarningLabel) then
      AddPlaced(Editor, mluWarning, Line.Substring(Length(WarningLabel)))
    else if IsQuotedCode(Line) then
      Continue
    else if Line.StartsWith(SecondPlaceIndent) then
      AddPlaced(Editor, mluImportant, Line.Trim)
    else
      Add(Editor, mluImportant, Line);
end;

end.
