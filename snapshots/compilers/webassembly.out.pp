library Sums;

type
  TStep = function(A: LongInt): LongInt; wasmfuncref;

function Delta: Double; external 'js' suspending last;
function Gamma: Double; external 'js' name 'gamma' suspending;

var
  First, Last: Byte;

exports
  Update promising first,
  Reset promising;

end.
