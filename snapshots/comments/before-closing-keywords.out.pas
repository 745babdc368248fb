type
  TDepot = class
  private
    FCount: Integer;
    // FSpare:Integer;

  // What users call.
  public
    // Nothing yet.
  end;

begin
  if A then
    B
  // Otherwise.
  else // not A
  if C then
    D;
  case A of
    1: // one
      B;
    // 2: C;
  else
    D
  end;
  try
    A;
    // B;
  finally
  end;
end.
