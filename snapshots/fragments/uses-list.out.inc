Classes, SysUtils, Depot.Types;
