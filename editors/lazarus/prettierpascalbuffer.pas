{ Reads and changes the text in an editor. The IDE holds it as lines of UTF-8,
  and restores the file's own encoding and line ends when it saves. }
unit PrettierPascalBuffer;

{$MODE objfpc}{$H+}

interface

uses
  SrcEditorIntf, SysUtils;

{ The text, with LF after each line. }
function ReadBuffer(Editor: TSourceEditorInterface): string;

{ One step to undo. The caret and the selection stay with their code. }
procedure WriteBuffer(Editor: TSourceEditorInterface; const Text: string);

{ The first and the last line of the selection, as in "10:20". }
function SelectedLines(Editor: TSourceEditorInterface): string;

{ The same for each run of lines that was edited since the file was opened. The
  editor marks them in its gutter. }
function EditedLines(Editor: TSourceEditorInterface): TStringArray;

implementation

uses
  SynEdit, SynEditTypes, Types, PrettierPascalEdits;

function ReadBuffer(Editor: TSourceEditorInterface): string;
begin
  Result := AdjustLineBreaks(Editor.SourceText, tlbsLF);
end;

{ The editor has no position after the last line end, so no edit may touch it. }
function WithoutLastLineEnd(const Text: string): string;
begin
  Result := Text;
  if Result.EndsWith(#10) then
    SetLength(Result, Length(Result) - 1);
end;

procedure Apply(Control: TCustomSynEdit; const Edits: TTextEdits);
var
  Caret, First, Last: TPoint;
  HasSelection: Boolean;
  Row, Index: Integer;
begin
  Caret := Follow(Edits, Control.LogicalCaretXY);
  First := Follow(Edits, Control.BlockBegin);
  Last := Follow(Edits, Control.BlockEnd);
  HasSelection := Control.SelAvail;
  Row := Control.CaretY - Control.TopLine;
  // This opens a block for undo as well.
  Control.BeginUpdate;
  try
    for Index := High(Edits) downto 0 do
      with Edits[Index] do
        Control.SetTextBetweenPoints(Start, Stop, Text);
    Control.LogicalCaretXY := Caret;
    if HasSelection then
    begin
      Control.BlockBegin := First;
      Control.BlockEnd := Last;
    end;
  finally
    Control.EndUpdate;
  end;
  Control.TopLine := Caret.Y - Row;
end;

procedure WriteBuffer(Editor: TSourceEditorInterface; const Text: string);
var
  OldText: string;
  Edits: TTextEdits;
  Control: TCustomSynEdit;
  Options: TSynEditorOptions;
begin
  OldText := WithoutLastLineEnd(ReadBuffer(Editor));
  Edits := FindEdits(OldText, WithoutLastLineEnd(Text));
  if Edits = nil then
    Exit;
  Control := Editor.EditorControl as TCustomSynEdit;
  // The editor trims each line that is edited, but the formatter leaves blanks
  // at the end of a line only where they matter, as in a multi-line string.
  Options := Control.Options;
  Control.Options := Options - [eoTrimTrailingSpaces];
  try
    Apply(Control, Edits);
  finally
    Control.Options := Options;
  end;
  // The IDE saves this copy of the text, not the editor's.
  Editor.UpdateCodeBuffer;
end;

function SelectedLines(Editor: TSourceEditorInterface): string;
var
  Last: Integer;
begin
  Last := Editor.BlockEnd.Y;
  // A selection of whole lines ends at the start of the next one.
  if (Editor.BlockEnd.X = 1) and (Last > Editor.BlockBegin.Y) then
    Dec(Last);
  Result := Format('%d:%d', [Editor.BlockBegin.Y, Last]);
end;

function EditedLines(Editor: TSourceEditorInterface): TStringArray;
var
  Control: TCustomSynEdit;
  First, Line: Integer;

  function IsEdited(Line: Integer): Boolean;
  begin
    Result := (Line <= Control.Lines.Count) and
      (Control.GetLineState(Line - 1) <> slsNone);
  end;

begin
  Result := nil;
  Control := Editor.EditorControl as TCustomSynEdit;
  First := 1;
  for Line := 1 to Control.Lines.Count do
    if not IsEdited(Line) then
      First := Line + 1
    else if not IsEdited(Line + 1) then
      Result := Concat(Result, [Format('%d:%d', [First, Line])]);
end;

end.
