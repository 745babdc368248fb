#ifdef WithCode
[Code]
  #define Long "a" + \
     "b"
function GetId: string; external 'GetId@files:id.dll stdcall';

procedure {#Prefix}Start;
begin
  Log('{#SetupSetting('AppId')}')
  #if Level>1
  Log('two');
  #elif Level>0
  Log('one');
  #endif
end;
#endif

;  Files follow.
[Files]
Source:"a"
[code]
var
  Count: Integer;
[/Code]
