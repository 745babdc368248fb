uses
  SysUtils;

begin
  WriteLn(Trim(Format('%s has %d crates in bay %d',
    [GetEnvironmentVariable('DEPOT_NAME'), ParamCount * 1000,
      ParamCount + 7])));
end.
