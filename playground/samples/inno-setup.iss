; Only the [Code] section is Pascal. The rest is kept as it is.
#define AppName "Orchard"

[Setup]
AppName        = {#AppName}
AppVersion     = 2.4
DefaultDirName = {autopf}\{#AppName}

[Code]
var DataPage:TInputDirWizardPage;
procedure InitializeWizard;
begin DataPage:=CreateInputDirPage(wpSelectDir,'Harvest records','Where should {#AppName} keep them?','',false,'');
datapage.Add('');datapage.Values[0]:='C:\'+'{#AppName}' end;
function NextButtonClick(PageID:integer):boolean;
BEGIN result:=true;
#ifdef CheckFolder
IF (pageid=datapage.ID) AND NOT DirExists(datapage.Values[0]) THEN result:=MsgBox('Create the folder?',mbConfirmation,MB_YESNO)=IDYES;
#endif
END;

[Files]
Source: "Orchard.exe";   DestDir: "{app}"
