{$mode macpas}
unit Tally;
interface
implementation
function Twice(Count:Integer):Integer;
begin if Count<0 then RETURN 0; return Count*2 end;
end.
