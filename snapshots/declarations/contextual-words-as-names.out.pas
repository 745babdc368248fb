unit Words;

interface

type
  Optional<T> = record
    Name: string;
    Private: Boolean;
    Platform, Sealed: Byte
  end;

  Reference = class(Helper)
    procedure Message;
    Index: Integer;
    Strict: Boolean;
    Static: Byte;
    property Read: Integer read Index write Index default 0;
    Default: Byte;
  end;

  Register = procedure; stdcall;
  Generic = Byte;

var
  Operator: Byte;
  External, Absolute: Word;

implementation

procedure Run(Out: Byte; out On: Byte);
begin
  On := Out;
  Return(At);
  case On of
    Otherwise: Forward
  end
end;

end.
