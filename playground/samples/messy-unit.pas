UNIT Orchard.Harvest;
INTERFACE USES System.SysUtils,System.Generics.Collections;
TYPE TGrade=(Juice,Market,Export);
TCrate=class(TObject) PRIVATE FWeight:Double;FGrade:TGrade;
  PUBLIC
      function Price(const Rates:TArray<Currency>;Discount:Double=0;Rounded:Boolean=true):Currency;
   PROPERTY Weight:Double READ FWeight WRITE FWeight; END;
IMPLEMENTATION
function TCrate.Price(const Rates:TArray<Currency>;Discount:Double;Rounded:Boolean):Currency;
VAR Rate:currency;
BEGIN
//bruised fruit goes to the press
IF (fweight<=0) OR (length(rates)<3) THEN exit(0);
    CASE fgrade OF juice:rate:=rates[0]/2;
  market,export:BEGIN rate:=rates[ord(fgrade)];
{$ifdef DEBUG}
Log(Format('Pricing %.1f kg at %m, less %.0f%%',[fweight,rate,discount*100]));
{$endif}
  END END;
result:=fweight*rate*(1-discount);
        if rounded then result:=round(result) else if result>$ffff then
raise ERangeError.Create('No crate is worth that much');
END;
END.
