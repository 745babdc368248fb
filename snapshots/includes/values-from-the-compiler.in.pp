const Built={$i %DATE%}+' '+{$include %time%}#0;
Lines=[{$I %LINENUM%}..99];
procedure Old;deprecated {$I %DATE%};
begin
Age:={$I %DATEYEAR%}-2000;
Log({$I %FILE%}[1],{$I %LINENUM%}.ToString,-{$I %LINENUM%}*2,(*$I %FPCVERSION%*)<>'3');
{$I Step.inc};
case Year of {$I %DATEYEAR%}:Run end;
if ({$I Build.inc}>20) and ({$I Build.inc} in [1,{$I Low.inc}..9]) then Write({$I Build.inc}:5);
end;
