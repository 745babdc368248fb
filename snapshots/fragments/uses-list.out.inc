Classes, SysUtils,
Depot.Types;
