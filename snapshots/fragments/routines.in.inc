procedure TDepot.Open;begin end;
procedure TDepot.Close;begin end;
