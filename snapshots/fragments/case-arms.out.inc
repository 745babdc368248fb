1, 2: Run;
3:
  begin
    Wait
  end;
