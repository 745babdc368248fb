procedure Fill([Ref] A,[Ref][Weak] B:Byte;const [Ref] C,[Ref] D:TBig);
var Lit:Boolean;X,[Volatile] Y:Byte;
begin
((lit:=(X>1)));(Sender as TBay).Lit:=True;((Bay).Lit:=False);
Doc.Open(File:=Path,In{why}:=1,String:=2,To:=3,Nil:=nil);
end;
