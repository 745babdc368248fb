program Greet(Output);

(* opened so }
begin
  WriteLn (*and here}; {or so*)
  WriteLn('x')
end.
