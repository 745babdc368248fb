Classes,SysUtils, Depot.Types;
