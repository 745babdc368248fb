program Rainfall;
{$mode objfpc}{$h+}{$modeswitch advancedrecords}
uses SysUtils;
type generic TGauge<T> =record Total:T;procedure Add(constref Amount:T);end;
TMillimetres=specialize TGauge<double>;
TSky=bitpacked record Cloudy,Windy:boolean end;
const Readings:array[1..2,1..3] of double=(
(0,1.5,12.25),
(3e-1,0,7));
procedure TGauge.Add(constref Amount:T);begin total+=amount end;
operator+(const Left,Right:TSky)Both:TSky;
begin both.Cloudy:=left.Cloudy OR right.Cloudy;both.Windy:=left.Windy OR right.Windy end;
var Gauge:TMillimetres;Reading:double;
begin
gauge:=Default(tmillimetres);
for reading in readings do gauge.Add(reading);
case trunc(gauge.Total) of 0:WriteLn('Dry');1..%1111:WriteLn('Damp');
otherwise WriteLn('Wet: ',gauge.Total:6:1,' mm') end
end.
