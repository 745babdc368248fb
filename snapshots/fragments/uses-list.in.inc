Classes,SysUtils,
Depot.Types;
