type
  TCustomerAccountReconciliationReport =
    Accounts.Reports.TCustomerAccountReconciliation;

var
  CustomerAccountReconciliationReports:
    TObjectDictionary<string, TReconciliationReport>;

procedure TReconciliationReport.RecalculateEverythingFromScratch(
  const Account: TAccount);
begin
  if not DirectoryExists(
      ExtractFilePath(ExcludeTrailingPathDelimiter(TheCustomersOwnFolder))) and
    Ready then
    Run;
  Totals[FirstMonthOfTheYear + MonthsSinceTheLastAudit,
    FirstColumnOfTheSheet + ColumnsSkipped] := 0;
  Log(
    'No break can make this literal fit, as it is longer than the whole of a line is.');
end;
