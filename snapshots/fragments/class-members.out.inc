private
  FCount: Integer;
public
  procedure Open; virtual;
  property Count: Integer read FCount;
