{$ifdef ReadInterface}
function Area(Side:Single):Single;
{$endif}
{$ifdef ReadImplementation}
function Area(Side:Single):Single;begin Result:=Side*Side end;
{$endif}
