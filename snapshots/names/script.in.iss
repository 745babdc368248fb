[Code]
var Page: integer;
function NextPage(Step: integer): boolean;
begin page := {#page} + step; result := true; end;
