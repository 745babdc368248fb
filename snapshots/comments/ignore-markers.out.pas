const
  // prettier-ignore
  Grid :array[0..1] of Byte = (1,
                             2);
  Plain: Byte = 1;

begin
  // pasfmt off
A  :=  1;


  // pasfmt on
  B := 2;
  //jcf:format=off
C  :=  3;
  //jcf:format=on
  {(*} D  :=  4; {*)}
  if E then
    // prettier-ignore
    F  :=  5;
end.
