[Code]
type
  IShelf = interface(IUnknown)
    '{6B1D3C52-7E0A-4F7B-9C41-2A5E8D90F317}'
    procedure Open;
  end;

procedure Store(File: string);
begin
  try
    MsgBox('The parcel could not be stored in the depot.' #13#13
      'Free some space and try again.',
      mbError, $)
  except
    Log(File)
  finally
    Close
  end;
end;
