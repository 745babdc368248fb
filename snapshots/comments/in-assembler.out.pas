procedure Spin;
asm //first
  {$ifdef CPU64}   pause //hint
  {$endif}


        JMP @@end
@@end:
end;
