uses
  Classes;

type
  TKnob = class sealed(TComponent)
  published
    property Tag default 3;
  end;

  IDial = interface
    procedure Turn; safecall;
  end;

begin
  try
  except
    raise
  end
end.
