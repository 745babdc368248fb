program Depot;
uses Main {MainForm},Data {Db: TDataModule};
begin
Application.Title:='Depot';{note}
end.
