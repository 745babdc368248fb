library Tools;
function Beep:Boolean;stdcall;external 'user32.dll' name 'MessageBeep' delayed;
exports Beep NAME 'beep',Add(A:Integer) INDEX 2;
begin end.
