unit Orchard.Clock;
// Every branch is formatted, with no defines given.
interface
uses {$ifdef MSWINDOWS}Winapi.Windows,{$endif} SysUtils;
implementation

// Two headings share one body.
{$ifdef FPC}
function Ticks:QWord;inline;
{$else}
function Ticks:UInt64;
{$endif}
begin
{$if Defined(MSWINDOWS)}
{$ifdef CPU64}
result:=GetTickCount64;
{$else}
result:=GetTickCount and $7fffffff;
{$endif}
{$else}
result:=trunc(Now*MSecsPerDay);
{$ifend}
end;

// A `try` opens in one conditional and closes in another.
procedure Wind(Turns:integer);
begin
{$ifdef THREADED}
Lock.Enter;try
{$endif}
while turns>0 do begin Spring.Tighten;dec(turns) end;
{$ifdef THREADED}
finally Lock.Leave end;
{$endif}
end;
end.
