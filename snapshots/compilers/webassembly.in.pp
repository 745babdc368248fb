library Sums;
type TStep=function(A:LongInt):LongInt;WasmFuncRef;
function Delta:Double;external 'js' SUSPENDING LAST;
function Gamma:Double;external 'js' name 'gamma' Suspending;
var First,Last:Byte;
exports Update PROMISING First,Reset promising;
end.
