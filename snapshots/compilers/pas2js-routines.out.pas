program Page;

{$MODESWITCH externalclass}
type
  TKind = (Unknown, File, Folder);
  TLog = reference to procedure(First: JSValue) varargs of jsvalue;
  TFetch = function(Url: string): TJSPromise; async;

  generic TList<T> = class external name 'Array'(TJSObject)
    constructor New(First: T); varargs of T; overload;
    Async: Boolean external name 'async';
  end;

begin
  Fetch := function(Url: string): Word async
    begin
      Result := await(Word, Load(Url))
    end;
  Later(
    procedure assembler
    asm
      alert(1);
    end);
  Later(
    procedure; async;
    begin
      Self.specialize Load(1)
    end);
end.
