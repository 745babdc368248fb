procedure Open; overload;
function Close: Boolean;

type
  TMode = (One, Two);
