type
  TMessage = record
    case Kind: Byte of
      0: ();
      1: (
        FirstParameter: NativeUInt;
        SecondParameter: NativeInt;
        ResultOfTheCall: NativeInt);
      2: (
        Low: Word;
        case Boolean of
          True: (High: Word);
      );
  end;

  TRow = class
    [Column('customer_account_number', 64)]
    [Required]
    FCustomerAccountNumber: string;
    FSpan: record
      First, Last: Word
    end;
    class operator In(A, B: TRow): Boolean;
    function Find<K: record; V: unmanaged>: V; noreturn;
    property Rows: IRows read FRows implements IRows, IMore;
  end deprecated 'Use TLine';
