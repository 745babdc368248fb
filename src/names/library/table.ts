// Written by `npm run library`: do not edit. `entries.ts` describes the format.
export const UNITS: Record<string, string> = {
  System: `
CP_ACP: constant
CP_OEMCP: constant
CP_UTF16: constant
CP_UTF8: constant
Cardinal: type
Integer: type
UInt64: type
Real: type
SizeInt: type
PtrInt: type
PtrUInt: type
CodePointer: type
NativeInt: type
NativeUInt: type
Int8: type
Int16: type
Int32: type
IntPtr: type
UInt8: type
UInt16: type
UInt32: type
UIntPtr: type
PChar: type
AnsiChar: type
PAnsiChar: type
PPAnsiChar: type
PUtf8Char|PUTF8Char: type
UTF8String: type
RawByteString: type
TDateTime: type
TDate: type
TTime: type
PSingle: type
PDouble: type
PExtended: type
PCurrency: type
PInteger: type
PByte: type
PWord: type
PDWord|PDWORD: type
PLongint: type
PCardinal: type
PQWord: type
PInt64: type
PPtrInt: type
PPtrUInt: type
PPByte: type
PPointer: type
PCodePointer: type
PBoolean: type
PWordBool: type
PNativeInt: type
PInt16: type
PInt32: type
PUInt16: type
PUInt32: type
PShortString: type
PAnsiString: type
PRawByteString: type
PDateTime: type
PVariant: type
PWideChar: type
PPWideChar: type
WChar|WCHAR: type
PWideString: type
PUnicodeString: type
MarshaledAString: type
tlbsCRLF: constant
TProcedure: type
THandle: type
TThreadID: type
TRTLCriticalSection: record
MaxLongint: constant
MaxInt: constant
PIntegerArray: type
PPointerArray: type
IsMultiThread: variable
ModuleIsLib: variable
ExitCode: variable
RandSeed: variable
IsLibrary: variable
IsConsole: variable
DefaultSystemCodePage: variable
ThreadID: variable
ErrOutput: variable
Move: routine with arguments
FillChar: routine with arguments
Lo: routine with arguments
Hi: routine with arguments
Align: routine with arguments
Random: routine
Randomize: routine
Abs: routine with arguments
Sqr: routine with arguments
Odd: routine with arguments
Set8087CW: routine with arguments
Get8087CW: routine
exInvalidOp: constant
exDenormalized: constant
exZeroDivide: constant
exOverflow: constant
exUnderflow: constant
exPrecision: constant
Pi: routine
Sqrt: routine with arguments
Ln: routine with arguments
Sin: routine with arguments
Cos: routine with arguments
Round: routine with arguments
Frac: routine with arguments
Int: routine with arguments
Trunc: routine with arguments
Ptr: routine with arguments
StrPas: routine with arguments
StrLen: routine with arguments
Pos: routine with arguments
UpCase: routine with arguments
LowerCase: routine with arguments
Chr: routine with arguments
UniqueString: routine with arguments
StringOfChar: routine with arguments
StringCodePage: routine with arguments
StringRefCount: routine with arguments
SetCodePage: routine with arguments
SetMultiByteConversionCodePage: routine with arguments
WideCharToString: routine with arguments
StringToWideChar: routine with arguments
Utf8ToUnicode: routine with arguments
UTF8Decode: routine with arguments
Assign: routine with arguments
Rewrite: routine with arguments
Reset: routine with arguments
Close: routine with arguments
BlockWrite: routine with arguments
BlockRead: routine with arguments
FileSize: routine with arguments
Seek: routine with arguments
Eof|EOF: routine
Append: routine with arguments
Flush: routine with arguments
MkDir: routine with arguments
RmDir: routine with arguments
GetDir: routine with arguments
IOResult: routine
InterlockedIncrement: routine with arguments
InterlockedDecrement: routine with arguments
InterlockedExchange: routine with arguments
InterlockedExchangeAdd: routine with arguments
InterlockedCompareExchange: routine with arguments
InterlockedDecrement64|InterLockedDecrement64: routine with arguments
reInvalidPtr: constant
Error: routine with arguments
ParamCount: routine
ParamStr: routine with arguments
Halt: routine
TTypeKind: enumeration
  tkUnknown: constant
  tkInteger: constant
  tkChar: constant
  tkEnumeration: constant
  tkFloat: constant
  tkSet: constant
  tkMethod: constant
  tkSString: constant
  tkLString: constant
  tkAString: constant
  tkWString: constant
  tkVariant: constant
  tkArray: constant
  tkRecord: constant
  tkInterface: constant
  tkClass: constant
  tkObject: constant
  tkWChar: constant
  tkBool: constant
  tkInt64: constant
  tkQWord: constant
  tkDynArray: constant
  tkInterfaceRaw: constant
  tkProcVar: constant
  tkUString: constant
  tkUChar: constant
  tkHelper: constant
  tkFile: constant
  tkClassRef: constant
  tkPointer: constant
tkUnknown: constant
tkInteger: constant
tkChar: constant
tkEnumeration: constant
tkFloat: constant
tkSet: constant
tkMethod: constant
tkLString: constant
tkWString: constant
tkVariant: constant
tkArray: constant
tkRecord: constant
tkInterface: constant
tkClass: constant
tkWChar: constant
tkInt64: constant
tkDynArray: constant
tkUString: constant
tkClassRef: constant
tkPointer: constant
vmtParent: constant
vmtClassName: constant
vmtTypeInfo: constant
vmtAutoTable: constant
S_OK: constant
S_FALSE: constant
E_NOINTERFACE: constant
E_UNEXPECTED: constant
E_NOTIMPL: constant
TextFile: type
TClass: type: TObject
PClass: type: ^TObject
PInterfaceTable|pinterfacetable: type: ^tinterfacetable
PGuid|PGUID: type: ^TGuid
TGuid|TGUID: record
  Data1: field
  Data2: field
  Data3: field
  Data4: field
  D1: field
  D2: field
  D3: field
  D4: field
  Node|node: field
PInterfaceEntry|pinterfaceentry: type: ^tinterfaceentry
PMethod: type: ^TMethod
TMethod: record
  Code: field
  Data: field
TObject: class
  Create: constructor
  Destroy: method
  NewInstance|newinstance: method: TObject
  FreeInstance: method
  SafeCallException: method
  DefaultHandler: method
  Free: method
  InitInstance: method: TObject
  CleanupInstance: method
  ClassType: method: TObject
  ClassInfo: method
  ClassName: method
  ClassNameIs: method
  ClassParent: method: TObject
  InstanceSize: method
  InheritsFrom: method
  MethodAddress: method
  MethodName: method
  AfterConstruction: method
  BeforeDestruction: method
  Dispatch: method
  GetInterface: method
  GetInterfaceEntry: method: ^tinterfaceentry
  GetInterfaceTable: method: ^tinterfacetable
  UnitName: method
  QualifiedClassName: method
  Equals: method
  GetHashCode: method
  ToString: method
IUnknown: interface
  QueryInterface: method
  _AddRef: method
  _Release: method
IInterface: type: IUnknown
IInvokable: interface: IUnknown
IEnumerable: interface: IUnknown
  GetEnumerator: method: IEnumerator
IDispatch: type
TInterfacedObject: class: TObject
  NewInstance: method: TObject
  RefCount: property
TExceptProc: type
RaiseProc: variable
RaiseList: routine: ^TExceptObject
AcquireExceptionObject: routine
vtInteger: constant
vtBoolean: constant
vtChar: constant
vtExtended: constant
vtString: constant
vtPointer: constant
vtPChar: constant
vtObject: constant
vtClass: constant
vtWideChar: constant
vtPWideChar: constant
vtAnsiString: constant
vtCurrency: constant
vtVariant: constant
vtInterface: constant
vtWideString: constant
vtInt64: constant
vtUnicodeString: constant
PVarRec: type: ^TVarRec
TVarRec: record
  VType: field
  VBoolean: field
  VChar: field
  VWideChar: field
  VExtended: field
  VPointer: field
  VPChar: field
  VObject: field: TObject
  VClass: field: TObject
  VPWideChar: field
  VAnsiString: field
  VCurrency: field
  VVariant: field
  VInterface: field
  VWideString: field
  VInt64: field
  VUnicodeString: field
varEmpty: constant
varNull: constant
varSmallInt|varSmallint: constant
varInteger: constant
varSingle: constant
varDouble: constant
varDate: constant
varCurrency: constant
varOleStr: constant
varDispatch: constant
varError: constant
varBoolean: constant
varVariant: constant
varUnknown: constant
varShortInt: constant
varByte: constant
varWord: constant
varLongWord: constant
varInt64: constant
varStrArg: constant
varUStrArg: constant
varString: constant
varAny: constant
varUString: constant
varArray: constant
varByRef: constant
varWord64: constant
varUInt64: constant
TVarType|tvartype: type
PVarArray|pvararray: type: ^tvararray
TVarOp|tvarop: enumeration
  opAdd|opadd: constant
  opSubtract|opsubtract: constant
  opAnd|opand: constant
  opOr|opor: constant
  opXor|opxor: constant
  opNot|opnot: constant
TVarData|tvardata: record
  VType|vtype: field
  Res1|res1: field
  Res2|res2: field
  VSmallInt|vsmallint: field
  VInteger|vinteger: field
  VSingle|vsingle: field
  VDouble|vdouble: field
  VDate|vdate: field
  VCurrency|vcurrency: field
  VOleStr|volestr: field
  VDispatch|vdispatch: field
  VError|verror: field
  VBoolean|vboolean: field
  VUnknown|vunknown: field
  VUString|vustring: field
  VShortInt|vshortint: field
  VByte|vbyte: field
  VWord|vword: field
  VLongWord|vlongword: field
  VInt64|vint64: field
  VString|vstring: field
  VAny|vany: field
  VArray|varray: field: ^tvararray
  VPointer|vpointer: field
  PRecInfo|precinfo: field
PVarData|pvardata: type: ^tvardata
PCallDesc|pcalldesc: type: ^tcalldesc
Unassigned: routine
Null: routine
VarClearProc: variable
VarArrayPut: routine with arguments
VarArrayGet: routine with arguments
SetMemoryManager: routine with arguments
GetMem: routine with arguments
FreeMem|Freemem: routine with arguments
AllocMem: routine with arguments
ReallocMem|ReAllocMem: routine with arguments
SuspendThread: routine with arguments
ResumeThread: routine with arguments
GetCurrentThreadId|GetCurrentThreadID: routine
EnterCriticalSection: routine with arguments
LeaveCriticalSection: routine with arguments
TLibHandle: type
SafeLoadLibrary: routine with arguments
LoadLibrary: routine with arguments
FreeLibrary: routine with arguments
GetProcAddress: routine with arguments
HGLOBAL: type
MakeIntResource|MAKEINTRESOURCE: type
RT_STRING: constant
RT_RCDATA: constant
HInstance|HINSTANCE: routine
FindResource: routine with arguments
LoadResource: routine with arguments
LockResource: routine with arguments
UnlockResource: routine with arguments
FreeResource: routine with arguments
StdInputHandle: constant
sLineBreak: constant
PString: type
ExceptionClass: variable: TObject
AssignFile: routine with arguments
CloseFile: routine with arguments
PResStringRec: type
TResStringRec: type
LoadResString: routine with arguments`,
  SysUtils: `
TFormatSettings: record
  CurrencyFormat: field
  NegCurrFormat: field
  ThousandSeparator: field
  DecimalSeparator: field
  CurrencyDecimals: field
  DateSeparator: field
  TimeSeparator: field
  ListSeparator: field
  CurrencyString: field
  ShortDateFormat: field
  LongDateFormat: field
  TimeAMString: field
  TimePMString: field
  ShortTimeFormat: field
  LongTimeFormat: field
  ShortMonthNames: field
  LongMonthNames: field
  ShortDayNames: field
  LongDayNames: field
  TwoDigitYearCenturyWindow: field
FormatSettings: variable: TFormatSettings
DateSeparator: variable
ShortDateFormat: variable
LongDateFormat: variable
ShortMonthNames: variable
LongMonthNames: variable
ShortDayNames: variable
LongDayNames: variable
ShortTimeFormat: variable
TimeSeparator: variable
TimeAMString: variable
TimePMString: variable
DecimalSeparator: variable
ThousandSeparator: variable
CurrencyDecimals: variable
CurrencyFormat: variable
NegCurrFormat: variable
CurrencyString: variable
SysLocale: variable: TSysLocale
RaiseLastOSError: routine
CheckOSError: routine with arguments
GetEnvironmentVariable: routine with arguments
Sleep: routine with arguments
GetTempDir: routine
GetTempFileName: routine
ApplicationName: routine
etCustom: constant
PDayTable: type
HoursPerDay: constant
MinsPerHour: constant
SecsPerMin: constant
MSecsPerSec: constant
MinsPerDay: constant
SecsPerHour: constant
SecsPerDay: constant
MSecsPerDay: constant
DateDelta: constant
UnixDateDelta: constant
MonthDays: variable
TwoDigitYearCenturyWindow: variable
TSystemTime: record
  Year: field
  Month: field
  Day: field
  DayOfWeek: field
  Hour: field
  Minute: field
  Second: field
  MilliSecond: field
TTimeStamp: record
  Time: field
  Date: field
DateTimeToTimeStamp: routine with arguments: TTimeStamp
TimeStampToDateTime: routine with arguments
MSecsToTimeStamp: routine with arguments: TTimeStamp
TimeStampToMSecs: routine with arguments
TryEncodeDate: routine with arguments
TryEncodeTime: routine with arguments
EncodeDate: routine with arguments
EncodeTime: routine with arguments
DecodeDate: routine with arguments
DecodeTime: routine with arguments
DateTimeToSystemTime: routine with arguments
SystemTimeToDateTime: routine with arguments
DayOfWeek: routine with arguments
Date: routine
Time: routine
Now: routine
IncMonth: routine with arguments
IsLeapYear: routine with arguments
DateToStr: routine with arguments
TimeToStr: routine with arguments
DateTimeToStr: routine with arguments
StrToDate: routine with arguments
StrToTime: routine with arguments
StrToDateTime: routine with arguments
FormatDateTime: routine with arguments
DateTimeToString: routine with arguments
DateTimeToFileDate: routine with arguments
FileDateToDateTime: routine with arguments
TryStrToDate: routine with arguments
TryStrToTime: routine with arguments
TryStrToDateTime: routine with arguments
StrToDateDef: routine with arguments
StrToTimeDef: routine with arguments
StrToDateTimeDef: routine with arguments
CurrentYear: routine
GetLocalTime: routine with arguments
ReplaceTime: routine with arguments
GetLocalTimeOffset: routine
GetTickCount: routine
GetTickCount64: routine
PString: type
loInvariantLocale: constant
loUserLocale: constant
TFloatFormat: enumeration
  ffGeneral: constant
  ffFixed: constant
  ffNumber: constant
  ffCurrency: constant
ffGeneral: constant
ffFixed: constant
ffNumber: constant
ffCurrency: constant
TFloatValue: enumeration
  fvExtended: constant
  fvCurrency: constant
fvExtended: constant
fvCurrency: constant
TReplaceFlags: type
rfReplaceAll: constant
rfIgnoreCase: constant
MinDateTime: variable
MaxDateTime: variable
MaxCurrency: variable
LeadBytes: variable
EmptyStr: variable
NewStr: routine with arguments
DisposeStr: routine with arguments
AssignStr: routine with arguments
AppendStr: routine with arguments
UpperCase: routine with arguments
LowerCase: routine with arguments
CompareStr: routine with arguments
CompareMemRange: routine with arguments
CompareMem: routine with arguments
CompareText: routine with arguments
SameText: routine with arguments
SameStr: routine with arguments
AnsiUpperCase: routine with arguments
AnsiLowerCase: routine with arguments
AnsiCompareStr: routine with arguments
AnsiCompareText: routine with arguments
AnsiSameText: routine with arguments
AnsiSameStr: routine with arguments
AnsiStrComp: routine with arguments
AnsiStrIComp: routine with arguments
AnsiStrLComp: routine with arguments
AnsiStrLower: routine with arguments
AnsiStrUpper: routine with arguments
AnsiLastChar: routine with arguments
AnsiStrLastChar: routine with arguments
Trim: routine with arguments
TrimLeft: routine with arguments
TrimRight: routine with arguments
QuotedStr: routine with arguments
AnsiQuotedStr: routine with arguments
AnsiDequotedStr: routine with arguments
AnsiExtractQuotedStr: routine with arguments
AdjustLineBreaks: routine with arguments
IsValidIdent: routine with arguments
IntToStr: routine with arguments
UIntToStr: routine with arguments
IntToHex: routine with arguments
StrToInt: routine with arguments
StrToUInt: routine with arguments
StrToInt64: routine with arguments
StrToUInt64: routine with arguments
TryStrToInt: routine with arguments
TryStrToUInt: routine with arguments
TryStrToInt64: routine with arguments
TryStrToUInt64: routine with arguments
StrToIntDef: routine with arguments
StrToUIntDef: routine with arguments
StrToInt64Def: routine with arguments
StrToUInt64Def: routine with arguments
LoadStr: routine with arguments
Format: routine with arguments
FormatBuf: routine with arguments
StrFmt: routine with arguments
StrLFmt: routine with arguments
FmtStr: routine with arguments
FloatToStrF: routine with arguments
CurrToStrF: routine with arguments
FloatToStr: routine with arguments
StrToFloat: routine with arguments
StrToFloatDef: routine with arguments
TryStrToFloat: routine with arguments
TextToFloat: routine with arguments
FloatToText: routine with arguments
FloatToDateTime: routine with arguments
CurrToStr: routine with arguments
StrToCurr: routine with arguments
TryStrToCurr: routine with arguments
StrToCurrDef: routine with arguments
FormatFloat: routine with arguments
FormatCurr: routine with arguments
StrToBool: routine with arguments
BoolToStr: routine with arguments
StrToBoolDef: routine with arguments
TryStrToBool: routine with arguments
LastDelimiter: routine with arguments
StringReplace: routine with arguments
IsDelimiter: routine with arguments
TMbcsByteType: enumeration
  mbSingleByte: constant
  mbLeadByte: constant
  mbTrailByte: constant
mbSingleByte: constant
mbLeadByte: constant
mbTrailByte: constant
ByteType: routine with arguments: TMbcsByteType
StrByteType: routine with arguments: TMbcsByteType
ByteToCharLen: routine with arguments
CharToByteLen: routine with arguments
ByteToCharIndex: routine with arguments
StrNextChar: routine with arguments
IsLeadChar: routine with arguments
TSysCharSet: type
FindCmdLineSwitch: routine with arguments
WrapText: routine with arguments
LeftStr: routine with arguments
RightStr: routine with arguments
THandle: type
TProcedure: type
TFileName: type
TIntegerSet: type
LongRec: record
  Lo: field
  Hi: field
  Bytes: field
WordRec: record
  Lo: field
  Hi: field
Int64Rec: record
  Lo: field
  Hi: field
  Words: field
  Bytes: field
PByteArray: type
TByteArray: type
PWordArray|PWordarray: type
TWordArray: type
TBytes: type
Exception: class: TObject
  Create: constructor
  CreateFmt: constructor
  CreateRes: constructor
  CreateResFmt: constructor
  CreateHelp: constructor
  CreateResHelp: constructor
  HelpContext: property
  Message: property
ExceptClass: type: Exception
EExternal: class: Exception
EIntError: class: EExternal
EDivByZero: class: EIntError
ERangeError: class: EIntError
EIntOverflow: class: EIntError
EMathError: class: EExternal
EInvalidOp: class: EMathError
EZeroDivide: class: EMathError
EOverflow: class: EMathError
EUnderflow: class: EMathError
EInOutError: class: Exception
  ErrorCode: field
EHeapException: type: EHeapMemoryError
EExternalException: class: EExternal
EInvalidPointer: class: EHeapMemoryError
EOutOfMemory: class: EHeapMemoryError
EInvalidCast: class: Exception
EVariantError: class: Exception
  ErrCode: field
  CreateCode: constructor
EAccessViolation: class: EExternal
EPrivilege: class: EExternal
EStackOverflow: class: EExternal
EControlC: class: EExternal
EConvertError: class: Exception
EAbort: class: Exception
EAbstractError: class: Exception
EAssertionFailed: class: Exception
EPropReadOnly: class: Exception
EPropWriteOnly: class: Exception
EIntfCastError: class: Exception
EInvalidContainer: class: Exception
EInvalidInsert: class: Exception
EPackageError: class: Exception
EOSError: class: Exception
  ErrorCode: field
ENotImplemented: class: Exception
EArgumentException: class: Exception
EArgumentOutOfRangeException: class: EArgumentException
EArgumentNilException: class: EArgumentException
ENotSupportedException: class: Exception
ExceptObject: routine: TObject
ExceptAddr: routine
ExceptionErrorMessage: routine with arguments
ShowException: routine with arguments
Abort: routine
OutOfMemoryError: routine
Beep: routine
SysErrorMessage: routine with arguments
CallTerminateProcs: routine
IfThen: routine with arguments
HexDisplayPrefix: variable
PathDelim: constant
DriveDelim: constant
PathSep: constant
MAX_PATH: constant
TTextRec: type: TextRec
StrLen: routine with arguments
StrCopy: routine with arguments
StrLCopy: routine with arguments
StrECopy|strecopy: routine with arguments
StrEnd|strend: routine with arguments
StrCat|strcat: routine with arguments
StrComp|strcomp: routine with arguments
StrLComp|strlcomp: routine with arguments
StrIComp|stricomp: routine with arguments
StrMove: routine with arguments
StrScan: routine with arguments
StrLower|strlower: routine with arguments
StrUpper|strupper: routine with arguments
StrLIComp|strlicomp: routine with arguments
StrPos|strpos: routine with arguments
StrNew|strnew: routine with arguments
StrPas: routine with arguments
StrPCopy: routine with arguments
StrPLCopy: routine with arguments
StrAlloc: routine with arguments
StrBufSize: routine with arguments
StrDispose: routine with arguments
AnsiCompareFileName: routine with arguments
SameFileName: routine with arguments
AnsiLowerCaseFileName: routine with arguments
AnsiUpperCaseFileName: routine with arguments
AnsiPos: routine with arguments
AnsiStrPos: routine with arguments
AnsiStrRScan: routine with arguments
AnsiStrScan: routine with arguments
CharInSet: routine with arguments
WideUpperCase: routine with arguments
WideLowerCase: routine with arguments
WideCompareStr: routine with arguments
WideCompareText: routine with arguments
WideSameText: routine with arguments
UnicodeUpperCase: routine with arguments
UnicodeLowerCase: routine with arguments
UnicodeCompareStr: routine with arguments
StringOf: routine with arguments
UnicodeStringReplace: routine with arguments
EEncodingError: class: Exception
TEncoding: class
  Clone: method: TEncoding
  Convert: method
  IsStandardEncoding: method
  GetBufferEncoding: method
  GetByteCount: method
  GetBytes: method
  GetCharCount: method
  GetChars: method
  GetEncoding: method: TEncoding
  GetMaxByteCount: method
  GetMaxCharCount: method
  GetPreamble: method
  GetString: method
  GetAnsiString: method
  CodePage: property
  IsSingleByte: property
  Ansi|ANSI: property: TEncoding
  ASCII: property: TEncoding
  BigEndianUnicode: property: TEncoding
  Default: property: TEncoding
  Unicode: property: TEncoding
  UTF7: property: TEncoding
  UTF8: property: TEncoding
TMBCSEncoding: class: TEncoding
  Create: constructor
TUTF8Encoding: class: TUTF7Encoding
TUnicodeEncoding: class: TEncoding
  Create: constructor
ChangeFileExt: routine with arguments
ExtractFilePath: routine with arguments
ExtractFileDrive: routine with arguments
ExtractFileName: routine with arguments
ExtractFileExt: routine with arguments
ExtractFileDir: routine with arguments
ExtractShortPathName: routine with arguments
ExpandFileName: routine with arguments
ExpandFileNameCase: routine with arguments
ExtractRelativePath: routine with arguments
IncludeTrailingPathDelimiter: routine with arguments
ExcludeTrailingBackslash: routine with arguments
ExcludeTrailingPathDelimiter: routine with arguments
IsPathDelimiter: routine with arguments
ConcatPaths: routine with arguments
TSearchRec: type: TRawbyteSearchRec
faReadOnly: constant
faHidden: constant
faSysFile: constant
faVolumeId|faVolumeID: constant
faDirectory: constant
faArchive: constant
faSymLink: constant
faAnyFile: constant
fmOpenRead: constant
fmOpenWrite: constant
fmOpenReadWrite: constant
fmShareCompat: constant
fmShareExclusive: constant
fmShareDenyWrite: constant
fmShareDenyRead: constant
fmShareDenyNone: constant
FileOpen: routine with arguments
FileCreate: routine with arguments
FileAge: routine with arguments
FileExists: routine with arguments
DirectoryExists: routine with arguments
FileSetDate: routine with arguments
FileGetAttr: routine with arguments
FileSetAttr: routine with arguments
DeleteFile: routine with arguments
RenameFile: routine with arguments
FindFirst: routine with arguments
FindNext: routine with arguments
FindClose: routine with arguments
FileSearch: routine with arguments
FileIsReadOnly: routine with arguments
FileRead: routine with arguments
FileWrite: routine with arguments
FileSeek: routine with arguments
FileClose: routine with arguments
FileGetDate: routine with arguments
DiskFree: routine with arguments
DiskSize: routine with arguments
GetCurrentDir: routine
SetCurrentDir: routine with arguments
CreateDir: routine with arguments
RemoveDir: routine with arguments
ForceDirectories: routine with arguments
TMultiReadExclusiveWriteSynchronizer: class: TInterfacedObject
  Create: constructor
  BeginWrite|Beginwrite: method
  EndWrite|Endwrite: method
  BeginRead|Beginread: method
  EndRead|Endread: method
TArray<T>: type: array of T
TStringArray: type
TCharArray: type
TCompareOption: type: TCompareOption
TCompareOptions: type
TStringSplitOptions: enumeration
  None: constant
  ExcludeEmpty: constant
TUseBoolStrs: enumeration
  False: constant
  True: constant
FreeAndNil: routine with arguments
GUID_NULL: variable: TGuid
Supports: routine with arguments
StringToGUID: routine with arguments: TGuid
GUIDToString: routine with arguments
IsEqualGuid|IsEqualGUID: routine with arguments
SafeLoadLibrary: routine with arguments
GetModuleName: routine with arguments
pfExeModule: constant
pfNeverBuild: constant
pfDesignOnly: constant
pfRunOnly: constant
pfIgnoreDupUnits: constant
pfPackageModule: constant
pfModuleTypeMask: constant
pfV3Produced: constant
pfProducerUndefined: constant
pfBCB4Produced: constant
pfDelphi4Produced: constant
pfLibraryModule: constant
pfProducerMask: constant
ufMainUnit: constant
ufPackageUnit: constant
ufWeakUnit: constant
ufOrgWeakUnit: constant
ufImplicitUnit: constant`,
  Types: `
TDirection: enumeration
TValueRelationship: type
PLongint: type
PDouble: type
PByte: type
Largeint: type
LargeUInt|LargeUint: type
TBooleanDynArray: type
TByteDynArray: type
TCardinalDynArray: type
TInt64DynArray: type
TIntegerDynArray: type
TPointerDynArray: type
TQWordDynArray: type
TStringDynArray: type
TObjectDynArray: type: array of TObject
TWideStringDynArray: type
TWordDynArray: type
TSingleDynArray: type
TDoubleDynArray: type
TExtendedDynArray: type
TSmallPoint: record
  X: field
  Y: field
TSize: record
  Create: constructor
  Add: method: TSize
  Distance: method
  IsZero: method
  Subtract: method: TSize
  Width: property
  Height: property
PSize: type: ^TSize
TPoint: record
  X: field
  Y: field
  Create: constructor
  Zero: method: TPoint
  Add: method: TPoint
  Distance: method
  IsZero: method
  Subtract: method: TPoint
  SetLocation: method
  Offset: method
PPoint: type: ^TPoint
TRect: record
  Create: constructor
  Empty: method: TRect
  NormalizeRect: method
  IsEmpty: method
  Contains: method
  Intersect: method
  Union: method
  Offset: method
  SetLocation: method
  Inflate: method
  CenterPoint: method: TPoint
  Height: property
  Width: property
  Size: property: TSize
  Location: property: TPoint
  Left: field
  Top: field
  Right: field
  Bottom: field
  TopLeft: field: TPoint
  BottomRight: field: TPoint
  Vector: field
PRect: type: ^TRect
TPointF: record
  Add: method: TPointF
  Distance: method
  IsZero: method
  Subtract: method: TPointF
  SetLocation: method
  Offset: method
  Scale: method: TPointF
  Ceiling: method: TPoint
  Truncate: method: TPoint
  Floor: method: TPoint
  Round: method: TPoint
  Length: method
  Create: method: TPointF
TRectF: record
  Union: method: TRectF
  Offset: method
  Width: property
  Height: property
  Left: field
  Top: field
  Right: field
  Bottom: field
  TopLeft: field: TPointF
  BottomRight: field: TPointF
TDuplicates: enumeration
  dupIgnore: constant
  dupAccept: constant
  dupError: constant
dupIgnore: constant
dupAccept: constant
dupError: constant
POleStr: type
PPOleStr: type
GUID_NULL: variable: TGuid
STGTY_STORAGE: constant
STGTY_STREAM: constant
STGTY_LOCKBYTES: constant
STGTY_PROPERTY: constant
STREAM_SEEK_SET: constant
STREAM_SEEK_CUR: constant
STREAM_SEEK_END: constant
STATFLAG_DEFAULT: constant
STATFLAG_NONAME: constant
E_FAIL: constant
E_INVALIDARG: constant
STG_E_FILENOTFOUND: constant
STG_E_MEDIUMFULL: constant
PCLSID: type: ^TGuid
TCLSID: type: TGuid
PDWord|PDWORD: type
TFileTime: type: _FILETIME
PFileTime: type: ^_FILETIME
TStatStg: type: tagSTATSTG
StatStg|STATSTG: type: tagSTATSTG
IStream: interface: ISequentialStream
  Seek: method
  SetSize: method
  CopyTo: method
  Commit: method
  Revert: method
  LockRegion: method
  UnlockRegion: method
  Stat: method
  Clone: method
EqualRect: routine with arguments
Rect: routine with arguments: TRect
Bounds: routine with arguments: TRect
Point: routine with arguments: TPoint
PtInRect: routine with arguments
IntersectRect: routine with arguments
UnionRect: routine with arguments
IsRectEmpty: routine with arguments
OffsetRect: routine with arguments
CenterPoint: routine with arguments: TPoint
InflateRect: routine with arguments
Size: routine with arguments: TSize`,
  Classes: `
HRSRC: type
TComponentName: type
THandle: type
TPoint: type: TPoint
TRect: type: TRect
TSmallPoint: type: TSmallPoint
MaxListSize: constant
scShift: constant
scCtrl: constant
scAlt: constant
scNone: constant
soFromBeginning: constant
soFromCurrent: constant
soFromEnd: constant
TSeekOrigin: enumeration
  soBeginning: constant
  soCurrent: constant
  soEnd: constant
soBeginning: constant
soCurrent: constant
soEnd: constant
TDuplicates: type: TDuplicates
dupIgnore: constant
dupAccept: constant
dupError: constant
fmCreate: constant
fmOpenRead: constant
fmOpenWrite: constant
fmOpenReadWrite: constant
toEOF: constant
toSymbol: constant
toString: constant
ToInteger|toInteger: constant
toFloat: constant
toWString: constant
TAlignment: enumeration
  taLeftJustify: constant
  taRightJustify: constant
  taCenter: constant
taLeftJustify: constant
taRightJustify: constant
taCenter: constant
TLeftRight: type
TVerticalAlignment: enumeration
  taAlignTop: constant
  taAlignBottom: constant
  taVerticalCenter: constant
taAlignTop: constant
taAlignBottom: constant
taVerticalCenter: constant
TBiDiMode: enumeration
  bdLeftToRight: constant
  bdRightToLeft: constant
bdLeftToRight: constant
bdRightToLeft: constant
ssShift: constant
ssAlt: constant
ssCtrl: constant
ssLeft: constant
ssRight: constant
ssMiddle: constant
ssDouble: constant
TShiftState: type
THelpContext: type
TShortCut: type
TNotifyEvent: type
THelpEvent: type
TGetStrProc: type
EStreamError: class: Exception
EFCreateError: class: EStreamError
EFOpenError: class: EStreamError
EFilerError: class: EStreamError
EReadError: class: EFilerError
EWriteError: class: EFilerError
EClassNotFound: class: EFilerError
EInvalidImage: class: EFilerError
EResNotFound: class: Exception
EListError: class: Exception
EStringListError: class: Exception
EComponentError: class: Exception
EParserError: class: Exception
EOutOfResources: class: EOutOfMemory
EInvalidOperation: class: Exception
PPointerList: type
TListSortCompare: type
laOr: constant
TListNotification: enumeration
  lnAdded: constant
  lnExtracted: constant
  lnDeleted: constant
lnAdded: constant
lnExtracted: constant
lnDeleted: constant
TListEnumerator: class
  Create: constructor
  GetCurrent: method
  MoveNext: method
  Current: property
TList: class: TObject
  Create: constructor
  AddList: method
  Add: method
  Clear: method
  Delete: method
  Error: method
  Exchange: method
  Expand: method: TList
  Extract: method
  First: method
  GetEnumerator: method: TListEnumerator
  IndexOf: method
  Insert: method
  Last: method
  Move: method
  Assign: method
  Remove: method
  Pack: method
  Sort: method
  Capacity: property
  Count: property
  Items: default property
  List: property
TThreadList: class
  Create: constructor
  Destroy: method
  Add: method
  Clear: method
  LockList: method: TList
  Remove: method
  UnlockList: method
  Duplicates: property: TDuplicates
Mask|MASK: constant
TBits: class: TObject
  Create: constructor
  Clear: method
  ClearAll|Clearall: method
  AndBits: method
  XorBits: method
  Get: method
  Grow: method
  Equals: method
  SetIndex: method
  OpenBit: method
  Bits: default property
  Size: property
TPersistent: class: TObject
  Assign: method
  GetNamePath: method
TPersistentClass: type: TPersistent
TInterfacedPersistent: class: TPersistent
  QueryInterface: method
TCollectionItem: class: TPersistent
  Create: constructor
  Collection: property: TCollection
  ID: property
  Index: property
  DisplayName: property
TCollectionItemClass: type: TCollectionItem
TCollectionNotification: enumeration
  cnAdded: constant
  cnExtracting: constant
  cnDeleting: constant
cnAdded: constant
cnExtracting: constant
cnDeleting: constant
TCollection: class: TPersistent
  Create: constructor
  Owner: method: TPersistent
  Add: method: TCollectionItem
  BeginUpdate: method
  Clear: method
  EndUpdate: method
  Delete: method
  GetEnumerator: method: TCollectionEnumerator
  Insert: method: TCollectionItem
  FindItemID: method: TCollectionItem
  Exchange: method
  Move: method
  Sort: method
  Count: property
  ItemClass: property: TCollectionItem
  Items: indexed property: TCollectionItem
TOwnedCollection: class: TCollection
  Create: constructor
TStringsEnumerator: class
  Create: constructor
  GetCurrent: method
  MoveNext: method
  Current: property
TStringsOption: enumeration
  soTrailingLineBreak: constant
TStrings: class: TPersistent
  Create: constructor
  ToStringArray: method
  Add: method
  AddObject: method
  AddPair: method: TStrings
  AddStrings: method
  SetStrings: method
  AddText: method
  Append: method
  BeginUpdate: method
  Clear: method
  Delete: method
  EndUpdate: method
  Equals: method
  Exchange: method
  ExtractName: method
  Filter: method
  Fill: method
  ForEach: method
  GetEnumerator: method: TStringsEnumerator
  GetText: method
  IndexOf: method
  IndexOfName: method
  IndexOfObject: method
  Insert: method
  InsertObject: method
  LastIndexOf: method
  LoadFromFile: method
  LoadFromStream: method
  Map: method
  Move: method
  Pop: method
  Reduce: method
  Reverse: method
  SaveToFile: method
  SaveToStream: method
  Shift: method
  Slice: method
  SetText: method
  AlwaysQuote: property
  Capacity: property
  CommaText: property
  Count: property
  DefaultEncoding: property: TEncoding
  DelimitedText: property
  Delimiter: property
  Encoding: property: TEncoding
  LineBreak: property
  Names: indexed property
  NameValueSeparator: property
  Objects: indexed property: TObject
  Options: property
  QuoteChar: property
  TrailingLineBreak: property
  StrictDelimiter: property
  Strings: default property
  StringsAdapter: property: IStringsAdapter
  Text: property
  UseLocale: property
  ValueFromIndex: indexed property
  Values: indexed property
  WriteBOM: property
TStringsClass: type: TStrings
TStringList: class: TStrings
  Find: method
  Sort: method
  CustomSort: method
  Duplicates: property: TDuplicates
  Sorted: property
  CaseSensitive: property
  OnChange: property
  OnChanging: property
  OwnsObjects: property
TStream: class: TObject
  Read: method
  Write: method
  Seek: method
  ReadBuffer: method
  WriteBuffer: method
  CopyFrom: method
  ReadComponent: method: TComponent
  ReadComponentRes: method: TComponent
  WriteComponent: method
  WriteComponentRes: method
  WriteDescendent: method
  WriteDescendentRes: method
  ReadResHeader: method
  ReadByte: method
  ReadWord: method
  ReadDword|ReadDWord: method
  ReadAnsiString: method
  WriteByte: method
  WriteWord: method
  WriteAnsiString: method
  Position: property
  Size: property
THandleStream: class: TStream
  Create: constructor
  Handle: property
TFileStream: class: THandleStream
  Create: constructor
  FileName: property
TCustomMemoryStream: class: TStream
  SaveToStream: method
  SaveToFile: method
  Memory: property
TMemoryStream: class: TCustomMemoryStream
  Clear: method
  LoadFromStream: method
  LoadFromFile: method
  SetSize: method
TBytesStream: class: TMemoryStream
  Create: constructor
  Bytes: property
TStringStream: class: TBytesStream
  Create: constructor
  ReadAnsiString: method
  ReadString: method
  WriteString: method
  DataString: property
  Encoding: property: TEncoding
TRawByteStringStream: class: TBytesStream
  Create: constructor
  DataString: method
  ReadString: method
  WriteString: method
TResourceStream: class: TCustomMemoryStream
  Create: constructor
  CreateFromID: constructor
TStreamOwnership: enumeration
  soReference: constant
  soOwned: constant
soReference: constant
soOwned: constant
TStreamAdapter: class: TInterfacedObject
  Create: constructor
  Read: method
  Write: method
  Seek: method
  SetSize: method
  CopyTo: method
  Commit: method
  Revert: method
  LockRegion: method
  UnlockRegion: method
  Stat: method
  Clone: method
  Stream: property: TStream
TValueType: enumeration
  vaNull: constant
  vaList: constant
  vaInt8: constant
  vaInt16: constant
  vaInt32: constant
  vaExtended: constant
  vaString: constant
  vaIdent: constant
  vaFalse: constant
  vaTrue: constant
  vaBinary: constant
  vaSet: constant
  vaLString: constant
  vaNil: constant
  vaCollection: constant
  vaSingle: constant
  vaCurrency: constant
  vaDate: constant
  vaWString: constant
  vaInt64: constant
  vaUTF8String: constant
vaNull: constant
vaList: constant
vaInt8: constant
vaInt16: constant
vaInt32: constant
vaExtended: constant
vaString: constant
vaIdent: constant
vaFalse: constant
vaTrue: constant
vaBinary: constant
vaSet: constant
vaLString: constant
vaNil: constant
vaCollection: constant
vaSingle: constant
vaCurrency: constant
vaDate: constant
vaWString: constant
vaInt64: constant
vaUTF8String: constant
ffInherited: constant
ffChildPos: constant
ffInline: constant
TFilerFlags: type
TReaderProc: type
TWriterProc: type
TStreamProc: type
TFiler: class: TObject
  DefineProperty: method
  DefineBinaryProperty: method
  FlushBuffer: method
  Root: property: TComponent
  LookupRoot: property: TComponent
  Ancestor: property: TPersistent
TComponentClass: type: TComponent
TReaderError: type
TReader: class: TFiler
  Create: constructor
  BeginReferences: method
  CheckValue: method
  EndOfList: method
  EndReferences: method
  FixupReferences: method
  NextValue: method: TValueType
  Read: method
  ReadBoolean: method
  ReadChar: method
  ReadWideChar: method
  ReadCollection: method
  ReadComponent: method: TComponent
  ReadComponents: method
  ReadFloat: method
  ReadSingle: method
  ReadDate: method
  ReadCurrency: method
  ReadIdent: method
  ReadInteger: method
  ReadInt64: method
  ReadSet: method
  ReadListBegin: method
  ReadListEnd: method
  ReadRootComponent: method: TComponent
  ReadVariant: method
  ReadSignature: method
  ReadString: method
  ReadWideString: method
  ReadValue: method: TValueType
  CopyValue: method
  Driver: property: TAbstractObjectReader
  Owner: property: TComponent
  Parent: property: TComponent
  OnError: property
  OnFindComponentClass: property
TWriter: class: TFiler
  Create: constructor
  Write: method
  WriteBoolean: method
  WriteCollection: method
  WriteComponent: method
  WriteChar: method
  WriteWideChar: method
  WriteDescendent: method
  WriteFloat: method
  WriteSingle: method
  WriteDate: method
  WriteCurrency: method
  WriteIdent: method
  WriteInteger: method
  WriteSet: method
  WriteListBegin: method
  WriteListEnd: method
  WriteSignature: method
  WriteString: method
  WriteWideString: method
  WriteVariant: method
  RootAncestor: property: TComponent
  Driver: property: TAbstractObjectWriter
TParser: class: TObject
  Create: constructor
  Error: method
  ErrorFmt: method
  NextToken: method
  TokenInt: method
  TokenWideString: method
  TokenSymbolIs: method
  FloatType: property
  Token: property
EThread: class: Exception
TThreadMethod: type
TThreadPriority: enumeration
  tpIdle: constant
  tpLowest: constant
  tpLower: constant
  tpNormal: constant
  tpHigher: constant
  tpHighest: constant
  tpTimeCritical: constant
tpIdle: constant
tpLowest: constant
tpLower: constant
tpNormal: constant
tpHigher: constant
tpHighest: constant
tpTimeCritical: constant
TThread: class
  Create: constructor
  Destroy: method
  CreateAnonymousThread: method: TThread
  NameThreadForDebugging: method
  SetReturnValue: method
  CheckTerminated: method
  Synchronize: method
  Queue: method
  ForceQueue: method
  Sleep: method
  Yield: method
  GetSystemTimes: method
  GetTickCount: method
  GetTickCount64: method
  AfterConstruction: method
  Start: method
  Resume: method
  Suspend: method
  Terminate: method
  WaitFor: method
  CurrentThread: property: TThread
  ProcessorCount: property
  FreeOnTerminate: property
  Handle: property
  Priority: property: TThreadPriority
  Suspended: property
  Finished: property
  ThreadID: property
  OnTerminate: property
  FatalException: property: TObject
TOperation: enumeration
  opInsert: constant
  opRemove: constant
opInsert: constant
opRemove: constant
csLoading: constant
csReading: constant
csWriting: constant
csDestroying: constant
csDesigning: constant
csAncestor: constant
csUpdating: constant
csFixups: constant
csFreeNotification: constant
csInheritable: constant
csCheckPropAvail: constant
csSubComponent: constant
TGetChildProc: type
IInterfaceComponentReference: interface
  GetComponent: method: TComponent
IDesignerNotify: interface
  Modified: method
  Notification: method
TComponent: class: TPersistent
  WriteState: method
  Create: constructor
  DestroyComponents: method
  Destroying: method
  ExecuteAction: method
  FindComponent: method: TComponent
  FreeNotification: method
  RemoveFreeNotification: method
  FreeOnRelease: method
  GetEnumerator: method: TComponentEnumerator
  GetParentComponent: method: TComponent
  HasParent: method
  InsertComponent: method
  RemoveComponent: method
  SetSubComponent: method
  UpdateAction: method
  ComObject: property: IUnknown
  IsImplementorOf: method
  ReferenceInterface: method
  Components: indexed property: TComponent
  ComponentCount: property
  ComponentIndex: property
  ComponentState: property
  ComponentStyle: property
  DesignInfo: property
  Owner: property: TComponent
  VCLComObject: property
  Name: property
  Tag: property
TBasicAction: class: TComponent
  HandlesTarget: method
  UpdateTarget: method
  ExecuteTarget: method
  Execute: method
  RegisterChanges: method
  UnRegisterChanges: method
  Update: method
  ActionComponent: property: TComponent
  OnExecute: property
  OnUpdate: property
TBasicActionClass: type: TBasicAction
axrComponentOnly: constant
IInterfaceList: interface
  Get: method: IUnknown
  GetCapacity: method
  GetCount: method
  Put: method
  SetCapacity: method
  SetCount: method
  Clear: method
  Delete: method
  Exchange: method
  First: method: IUnknown
  IndexOf: method
  Add: method
  Insert: method
  Last: method: IUnknown
  Remove: method
  Lock: method
  Unlock|UnLock: method
  Capacity: property
  Count: property
  Items: default property: IUnknown
TInterfaceListEnumerator: class
  Create: constructor
  GetCurrent: method: IUnknown
  MoveNext: method
  Current: property: IUnknown
TInterfaceList: class: TInterfacedObject
  Create: constructor
  Clear: method
  Delete: method
  Exchange: method
  First: method: IUnknown
  GetEnumerator: method: TInterfaceListEnumerator
  IndexOf: method
  Add: method
  Insert: method
  Last: method: IUnknown
  Remove: method
  Lock: method
  Unlock|UnLock: method
  Expand: method: TInterfaceList
  Capacity: property
  Count: property
  Items: default property: IUnknown
TDataModule: class: TComponent
  CreateNew: constructor
  DesignSize: property: TPoint
  DesignPPI: property
  OnCreate: property
  OnDestroy: property
  OldCreateOrder: property
ApplicationHandleException: variable
ApplicationShowException: variable
CheckSynchronize: routine
RegisterNoIconProc: variable
Point: routine with arguments: TPoint
SmallPoint: routine with arguments: TSmallPoint
Rect: routine with arguments: TRect
Bounds: routine with arguments: TRect
InvalidPoint: routine with arguments
RegisterClass: routine with arguments
RegisterClasses: routine with arguments
FindClass: routine with arguments: TPersistent
GetClass: routine with arguments: TPersistent
GroupDescendentsWith: routine with arguments
RegisterComponents: routine with arguments
RegisterNoIcon: routine with arguments
RegisterNonActiveX: routine with arguments
GlobalNameSpace: variable: IReadWriteSync
TIdentMapEntry: record
  Value: field
  Name: field
TIdentToInt: type
TIntToIdent: type
MainThreadID: variable
RegisterIntegerConsts: routine with arguments
IdentToInt: routine with arguments
IntToIdent: routine with arguments
FindIntToIdent: routine with arguments
FindIdentToInt: routine with arguments
RegisterFindGlobalComponentProc: routine with arguments
FindGlobalComponent: routine with arguments: TComponent
InitInheritedComponent: routine with arguments
ObjectBinaryToText: routine with arguments
ObjectTextToBinary: routine with arguments
ObjectResourceToText: routine with arguments
ObjectTextToResource: routine with arguments
LineStart: routine with arguments
BinToHex: routine with arguments
HexToBin: routine with arguments
ExtractStrings: routine with arguments`,
  Math: `
MinSingle: constant
MaxSingle: constant
MinDouble: constant
MaxDouble: constant
MinExtended: constant
MinComp: constant
MaxComp: constant
Float: type
MaxFloat: constant
PFloat: type
PInteger: type
TValueRelationship: type
EqualsValue: constant
LessThanValue: constant
GreaterThanValue: constant
NaN: constant
Infinity: constant
NegInfinity: constant
MinIntValue: routine with arguments
Min: routine with arguments
Max: routine with arguments
InRange: routine with arguments
EnsureRange: routine with arguments
DivMod: routine with arguments
NegativeValue: constant
Sign: routine with arguments
IsZero: routine with arguments
IsInfinite: routine with arguments
SameValue: routine with arguments
RoundTo: routine with arguments
DegToRad: routine with arguments
RadToDeg: routine with arguments
Tan: routine with arguments
Cot: routine with arguments
SinCos: routine with arguments
Sec: routine with arguments
Csc: routine with arguments
ArcCos: routine with arguments
ArcSin: routine with arguments
ArcTan2: routine with arguments
TanH: routine with arguments
ArcTanH: routine with arguments
Hypot: routine with arguments
Log10: routine with arguments
Log2: routine with arguments
Power: routine with arguments
IntPower: routine with arguments
Ceil: routine with arguments
Floor: routine with arguments
Frexp: routine with arguments
MinValue: routine with arguments
MaxValue: routine with arguments
RandomRange: routine with arguments
IfThen: routine with arguments
CompareValue: routine with arguments
TFPUExceptionMask: type
GetRoundMode: routine: TFPURoundingMode
SetRoundMode: routine with arguments: TFPURoundingMode
SetPrecisionMode: routine with arguments: TFPUPrecisionMode
GetExceptionMask: routine
SetExceptionMask: routine with arguments`,
  StrUtils: `
AnsiContainsText: routine with arguments
AnsiStartsText: routine with arguments
AnsiEndsText: routine with arguments
StartsText: routine with arguments
EndsText: routine with arguments
ContainsText: routine with arguments
MatchText: routine with arguments
IndexText: routine with arguments
AnsiStartsStr: routine with arguments
AnsiEndsStr: routine with arguments
AnsiReplaceStr: routine with arguments
StartsStr: routine with arguments
EndsStr: routine with arguments
MatchStr: routine with arguments
IndexStr: routine with arguments
DupeString: routine with arguments
ReverseString: routine with arguments
IfThen: routine with arguments
SplitString: routine with arguments
LeftStr: routine with arguments
RightStr: routine with arguments
MidStr: routine with arguments
AnsiRightStr: routine with arguments
PosEx: routine with arguments
StringsReplace: routine with arguments
ReplaceStr: routine with arguments
ReplaceText: routine with arguments
IsEmptyStr: routine with arguments
DelChars: routine with arguments
nPos|NPos: routine with arguments
RPos: routine with arguments
WordCount: routine with arguments
ExtractWord: routine with arguments
ExtractSubstr: routine with arguments
IsWild: routine with arguments
XorString: routine with arguments
XorEncode: routine with arguments
XorDecode: routine with arguments
Dec2Numb: routine with arguments
Numb2Dec: routine with arguments
IntToRoman: routine with arguments
BinToHex: routine with arguments
HexToBin: routine with arguments
DigitChars: constant
StringReplace: routine with arguments
SplitCommandLine: routine with arguments`,
  DateUtils: `
OneHour: constant
OneMinute: constant
OneSecond: constant
DateOf: routine with arguments
TimeOf: routine with arguments
DaysInMonth: routine with arguments
DaysInAMonth: routine with arguments
Today: routine
Yesterday: routine
Tomorrow: routine
YearOf: routine with arguments
MonthOf: routine with arguments
DayOf: routine with arguments
HourOf: routine with arguments
MinuteOf: routine with arguments
SecondOf: routine with arguments
StartOfTheMonth: routine with arguments
EndOfTheMonth: routine with arguments
StartOfAMonth: routine with arguments
StartOfTheWeek: routine with arguments
EndOfTheWeek: routine with arguments
WeekOfTheYear: routine with arguments
DayOfTheWeek: routine with arguments
YearsBetween: routine with arguments
MonthsBetween: routine with arguments
DaysBetween: routine with arguments
HoursBetween: routine with arguments
MinutesBetween: routine with arguments
SecondsBetween: routine with arguments
MilliSecondsBetween: routine with arguments
HourSpan: routine with arguments
IncYear: routine with arguments
IncWeek: routine with arguments
IncDay: routine with arguments
IncHour: routine with arguments
IncMinute: routine with arguments
IncSecond: routine with arguments
EncodeDateTime: routine with arguments
DecodeDateTime: routine with arguments
EncodeDateDay: routine with arguments
RecodeSecond: routine with arguments
CompareDateTime: routine with arguments
CompareDate: routine with arguments
SameDateTime: routine with arguments
SameDate: routine with arguments
SameTime: routine with arguments
DateTimeToUnix: routine with arguments
UnixToDateTime: routine with arguments
DateTimeToDosDateTime: routine with arguments
UniversalTimeToLocal: routine with arguments
LocalTimeToUniversal: routine with arguments
ISO8601ToDate: routine with arguments`,
  IniFiles: `
TStringHash: class
  Create: constructor
  Destroy: method
  Add: method
  Clear: method
  Modify: method
  Remove: method
  ValueOf: method
THashedStringList: class: TStringList
TCustomIniFile: class
  FormatSettings: field: TFormatSettings
  Create: constructor
  Destroy: method
  SectionExists: method
  ReadString: method
  WriteString: method
  ReadInteger: method
  WriteInteger: method
  ReadInt64: method
  WriteInt64: method
  ReadBool: method
  WriteBool: method
  ReadDate: method
  ReadDateTime: method
  ReadFloat: method
  ReadTime: method
  ReadBinaryStream: method
  WriteDate: method
  WriteDateTime: method
  WriteFloat: method
  WriteTime: method
  WriteBinaryStream: method
  ReadSection: method
  ReadSections: method
  ReadSectionValues: method
  EraseSection: method
  DeleteKey: method
  UpdateFile: method
  ValueExists: method
  Encoding: property: TEncoding
  FileName: property
  Options: property
  CaseSensitive: property
  StripQuotes: property
TIniFile: class: TCustomIniFile
  Create: constructor
  Stream: property: TStream
  WriteBOM: property
TMemIniFile: class: TIniFile
  Clear: method
  GetStrings: method
  Rename: method
  SetStrings: method`,
  SyncObjs: `
PSecurityAttributes: type
INFINITE: constant
TWaitResult: enumeration
  wrSignaled: constant
  wrTimeout: constant
  wrAbandoned: constant
  wrError: constant
wrSignaled: constant
wrTimeout: constant
wrAbandoned: constant
wrError: constant
TSynchroObject: class: TObject
  Acquire: method
  Release: method
TCriticalSection: class: TSynchroObject
  Enter: method
  TryEnter: method
  Leave: method
  Create: constructor
THandleObject: class: TSynchroObject
  Handle: property
  LastError: property
TEvent: type: TEventObject`,
  "Generics.Collections": `
TDuplicates: type: TDuplicates
TArrayHelper<T>: class: TCustomArrayHelper<T>
TCollectionNotification: enumeration
  cnAdded: constant
  cnRemoved: constant
  cnExtracted: constant
cnAdded: constant
cnRemoved: constant
cnExtracted: constant
TCollectionNotifyEvent<T>: type
TEnumerator<T>: class
  Current: property: T
  MoveNext: method
TEnumerable<T>: class
  GetEnumerator: method: TEnumerator<T>
  ToArray: method: TArray<T>
TList<T>: class: TCustomListWithPointers<T>
  GetEnumerator: method
  Create: constructor
  Destroy: method
  Add: method
  AddRange: method
  Insert: method
  InsertRange: method
  Remove: method
  Delete: method
  DeleteRange: method
  ExtractIndex: method: T
  Extract: method: T
  Exchange: method
  Move: method
  First: method: T
  Last: method: T
  Clear: method
  Contains: method
  IndexOf: method
  LastIndexOf: method
  Reverse: method
  Sort: method
  BinarySearch: method
  Count: property
  Items: default property: T
TThreadList<T>: class
  Create: constructor
  Destroy: method
  Add: method
  Remove: method
  Clear: method
  LockList: method: TList<T>
  UnlockList: method
  Duplicates: property: TDuplicates
TQueue<T>: class: TCustomList<T>
  GetEnumerator: method
  Create: constructor
  Destroy: method
  Enqueue: method
  Dequeue: method: T
  Extract: method: T
  Peek: method: T
  Clear: method
TStack<T>: class: TCustomListWithPointers<T>
  GetEnumerator: method
  Create: constructor
  Destroy: method
  Clear: method
  Push: method
  Pop: method: T
  Peek: method: T
  Extract: method: T
TObjectList<T>: class: TList<T>
  Create: constructor
  OwnsObjects: property
TObjectQueue<T>: class: TQueue<T>
  Create: constructor
  Dequeue: method
  OwnsObjects: property
TObjectStack<T>: class: TStack<T>
  Create: constructor
  Pop: method: T
  OwnsObjects: property
PObject: type: ^TObject
TPair<TKey, TValue>: record
  Key: field: TKey
  Value: field: TValue
  Create: method: TPair<TKey, TValue>
TDictionaryOwnerships: type
doOwnsValues: constant
TDictionary<TKey, TValue>: class: TOpenAddressingLP<TKey, TValue>
TObjectDictionary<TKey, TValue>: class: TObjectOpenAddressingLP<TKey, TValue>
TPair<TKey, TValue, TInfo>: record
  Key: field: TKey
  Value: field: TValue
  Info: field: TInfo`,
  Graphics: `
PColor: type
TColor: type
TFontPitch: enumeration
  fpDefault: constant
  fpVariable: constant
  fpFixed: constant
fpDefault: constant
fpVariable: constant
fpFixed: constant
TFontName: type
TFontDataName: type
TFontStyle: enumeration
  fsBold: constant
  fsItalic: constant
  fsUnderline: constant
  fsStrikeOut: constant
fsBold: constant
fsItalic: constant
fsUnderline: constant
fsStrikeOut: constant
TFontStyles: type
TFontCharSet|TFontCharset: type
TFontData: record
  Handle: field
  Height: field
  Pitch: field: TFontPitch
  Style: field
  CharSet|Charset: field
  Quality: field: TFontQuality
  Name: field
  Orientation: field
DefFontData: variable: TFontData
TTextLayout: enumeration
  tlTop: constant
  tlCenter: constant
  tlBottom: constant
tlTop: constant
tlCenter: constant
tlBottom: constant
TTextStyle: record
  Alignment: field: TAlignment
  Layout: field: TTextLayout
  SingleLine: field
  Clipping: field
  ExpandTabs: field
  ShowPrefix: field
  Opaque: field
  SystemFont: field
  RightToLeft: field
psSolid: constant
psDash: constant
psDot: constant
psDashDot: constant
psDashDotDot: constant
psClear: constant
pmBlack: constant
pmWhite: constant
pmNop: constant
pmNot: constant
pmCopy: constant
pmNotCopy: constant
pmMergePenNot: constant
pmMaskPenNot: constant
pmMergeNotPen: constant
pmMaskNotPen: constant
pmMerge: constant
pmNotMerge: constant
pmMask: constant
pmNotMask: constant
pmNotXor: constant
bsSolid: constant
bsClear: constant
bsHorizontal: constant
bsVertical: constant
bsFDiagonal: constant
bsBDiagonal: constant
bsCross: constant
bsDiagCross: constant
TFillStyle: type
fmAlternate: constant
fmWinding: constant
csHandleValid: constant
csFontValid: constant
csBrushValid: constant
TCanvasState: type
TCanvasOrientation: enumeration
  coRightToLeft|coRighttoLeft: constant
coRightToLeft|coRighttoLeft: constant
TProgressStage: type: TFPImgProgressStage
TPixelFormat: enumeration
  pfDevice: constant
  pf32Bit|pf32bit: constant
  pfCustom: constant
pfDevice: constant
pf32Bit|pf32bit: constant
pfCustom: constant
TTransparentMode: enumeration
  tmAuto: constant
  tmFixed: constant
tmAuto: constant
tmFixed: constant
clBlack: constant
clMaroon: constant
clGreen: constant
clOlive: constant
clNavy: constant
clPurple: constant
clTeal: constant
clGray: constant
clSilver: constant
clRed: constant
clLime: constant
clYellow: constant
clBlue: constant
clFuchsia: constant
clAqua: constant
clLtGray: constant
clDkGray: constant
clWhite: constant
clMoneyGreen: constant
clSkyBlue: constant
clCream: constant
clMedGray: constant
clNone: constant
clDefault: constant
clScrollBar: constant
clBackground: constant
clActiveCaption: constant
clInactiveCaption: constant
clMenu: constant
clWindow: constant
clWindowFrame: constant
clMenuText: constant
clWindowText: constant
clCaptionText: constant
clActiveBorder: constant
clInactiveBorder: constant
clAppWorkSpace|clAppWorkspace: constant
clHighlight: constant
clHighlightText: constant
clBtnFace: constant
clBtnShadow: constant
clGrayText: constant
clBtnText: constant
clInactiveCaptionText: constant
clBtnHighlight: constant
cl3DDkShadow: constant
cl3DLight: constant
clInfoText: constant
clInfoBk: constant
clHotLight: constant
clGradientActiveCaption: constant
clGradientInactiveCaption: constant
clMenuHighlight: constant
clMenuBar: constant
clMask: constant
clDontMask: constant
cmBlackness: constant
cmDstInvert: constant
cmMergeCopy: constant
cmMergePaint: constant
cmNotSrcCopy: constant
cmNotSrcErase: constant
cmPatCopy: constant
cmPatInvert: constant
cmPatPaint: constant
cmSrcAnd: constant
cmSrcCopy: constant
cmSrcErase: constant
cmSrcInvert: constant
cmSrcPaint: constant
cmWhiteness: constant
TFont: class: TFPCustomFont
  Assign: method
  BeginUpdate: method
  EndUpdate: method
  FontData: property: TFontData
  HandleAllocated: method
  Handle: property
  IsDefault: method
  IsEqual: method
  SetDefault: method
  PixelsPerInch: property
  Reference: property
  CharSet|Charset: property
  Color: property
  Height: property
  Name: property
  Orientation: property
  Pitch: property: TFontPitch
  Quality: property: TFontQuality
  Size: property
  Style: property
TPenStyle: type: TFPPenStyle
TPenMode: type: TFPPenMode
TPen: class: TFPCustomPen
  Handle: property
  Reference: property
  GetPattern: method
  SetPattern: method
  Color: property
TBrushStyle: type: TFPBrushStyle
TBrush: class: TFPCustomBrush
  Bitmap: property: TCustomBitmap
  Handle: property
  Reference: property
  Color: property
TRegion: class: TGraphicsObject
  Create: constructor
  ClipRect: property: TRect
  Handle: property
  Reference: property
TGraphic: class: TPersistent
  Create: constructor
  Clear: method
  LoadFromFile: method
  LoadFromStream: method
  LoadFromLazarusResource: method
  LoadFromResourceName: method
  LoadFromResourceID: method
  LoadFromClipboardFormat: method
  SaveToFile: method
  SaveToStream: method
  SaveToClipboardFormat: method
  GetResourceType: method
  Empty: property
  Height: property
  Modified: property
  MimeType|MIMEType: property
  OnChange: property
  OnProgress: property
  Palette: property
  PaletteModified: property
  Transparent: property
  Width: property
TGraphicClass: type: TGraphic
TPicture: class: TPersistent
  Create: constructor
  Clear: method
  LoadFromClipboardFormat: method
  LoadFromFile: method
  LoadFromResourceName: method
  LoadFromLazarusResource: method
  LoadFromStream: method
  SaveToClipboardFormat: method
  SaveToFile: method
  SaveToStream: method
  SupportsClipboardFormat: method
  RegisterFileFormat: method
  RegisterClipboardFormat: method
  Bitmap: property: TBitmap
  Icon: property: TIcon
  Jpeg|JPEG: property: TJPEGImage
  Pixmap: property: TPixmap
  PNG: property: TPortableNetworkGraphic
  Graphic: property: TGraphic
  Height: property
  Width: property
  OnChange: property
  OnProgress: property
EInvalidGraphic: class: EGraphicException
EInvalidGraphicOperation: class: EGraphicException
TGradientDirection: enumeration
  gdVertical: constant
  gdHorizontal: constant
gdVertical: constant
TCanvas: class: TFPCustomCanvas
  Create: constructor
  Lock: method
  TryLock: method
  Unlock|UnLock: method
  Refresh: method
  Changing: method
  Changed: method
  Arc: method
  ArcTo: method
  BrushCopy: method
  Chord: method
  CopyRect: method
  Draw: method
  DrawFocusRect: method
  StretchDraw: method
  Ellipse: method
  FillRect: method
  FloodFill: method
  Frame3D: method
  Frame: method
  FrameRect: method
  GetTextMetrics: method
  GradientFill: method
  Pie: method
  PolyBezier: method
  Polygon: method
  Polyline|PolyLine: method
  Rectangle: method
  RoundRect: method
  TextOut: method
  TextRect: method
  TextExtent: method: TSize
  TextHeight: method
  TextWidth: method
  HandleAllocated: method
  Pixels: indexed property
  Handle: property
  TextStyle: property: TTextStyle
  Brush: property: TBrush
  CopyMode: property
  Font: property: TFont
  Height: property
  Pen: property: TPen
  Region: property: TRegion
  Width: property
  OnChange: property
  OnChanging: property
TSharedImage: class
  HandleAllocated: method
bmDIB: constant
bmDDB: constant
TBitmap: class: TFPImageBitmap
TIcon: class: TCustomIcon
  ReleaseHandle: method
  Handle: property
TJPEGQualityRange: type
GraphicFilter: routine with arguments
GraphicExtension: routine with arguments
GraphicFileMask: routine with arguments
ColorToIdent: routine with arguments
IdentToColor: routine with arguments
ColorToRGB: routine with arguments
ColorToString: routine with arguments
StringToColor: routine with arguments
GetColorValues: routine with arguments
DecColor: routine with arguments
Green: routine with arguments
Red: routine with arguments
CharsetToIdent: routine with arguments
IdentToCharset: routine with arguments
GetFontData: routine with arguments: TFontData
GetDefFontCharSet: routine
AllocPatternBitmap: routine with arguments: TBitmap`,
  Controls: `
CM_BASE: constant
CM_ACTIVATE: constant
CM_DEACTIVATE: constant
CM_CANCELMODE: constant
CM_DIALOGKEY: constant
CM_DIALOGCHAR: constant
CM_FOCUSCHANGED: constant
CM_PARENTFONTCHANGED: constant
CM_PARENTCOLORCHANGED: constant
CM_HITTEST: constant
CM_VISIBLECHANGED: constant
CM_ENABLEDCHANGED: constant
CM_COLORCHANGED: constant
CM_FONTCHANGED: constant
CM_CURSORCHANGED: constant
CM_CTL3DCHANGED: constant
CM_PARENTCTL3DCHANGED: constant
CM_TEXTCHANGED: constant
CM_MOUSEENTER: constant
CM_MOUSELEAVE: constant
CM_MENUCHANGED: constant
CM_APPSYSCOMMAND: constant
CM_BUTTONPRESSED: constant
CM_SHOWINGCHANGED: constant
CM_ENTER: constant
CM_EXIT: constant
CM_DESIGNHITTEST: constant
CM_WANTSPECIALKEY: constant
CM_RELEASE: constant
CM_SHOWHINTCHANGED: constant
CM_PARENTSHOWHINTCHANGED: constant
CM_SYSCOLORCHANGE: constant
CM_TABSTOPCHANGED: constant
CM_UIDEACTIVATE: constant
CM_DOCWINDOWACTIVATE: constant
CM_CONTROLLISTCHANGE: constant
CM_GETDATALINK: constant
CM_CHILDKEY: constant
CM_DRAG: constant
CM_HINTSHOW: constant
CM_RECREATEWND: constant
CM_INVALIDATE: constant
CM_SYSFONTCHANGED: constant
CM_CONTROLCHANGE: constant
CM_CHANGED: constant
CM_DOCKCLIENT: constant
CM_UNDOCKCLIENT: constant
CM_BORDERCHANGED: constant
CM_BIDIMODECHANGED: constant
CM_PARENTBIDIMODECHANGED: constant
CM_ACTIONUPDATE: constant
CM_HINTSHOWPAUSE: constant
CM_DOCKNOTIFICATION: constant
CM_MOUSEWHEEL: constant
CM_INVALIDATEDOCKHOST: constant
CM_DOUBLEBUFFEREDCHANGED: constant
CM_PARENTDOUBLEBUFFEREDCHANGED: constant
CN_COMMAND: constant
CN_CTLCOLORBTN: constant
CN_CTLCOLOREDIT: constant
CN_CTLCOLORMSGBOX: constant
CN_CTLCOLORSTATIC: constant
CN_DRAWITEM: constant
CN_HSCROLL: constant
CN_MEASUREITEM: constant
CN_VSCROLL: constant
CN_KEYDOWN: constant
CN_KEYUP: constant
CN_NOTIFY: constant
mrNone: constant
mrOk|mrOK: constant
mrCancel: constant
mrAbort: constant
mrRetry: constant
mrIgnore: constant
mrYes: constant
mrNo: constant
mrAll: constant
mrNoToAll: constant
mrYesToAll: constant
mrClose: constant
fsSurface: constant
fsBorder: constant
bvNone: constant
bvLowered: constant
bvRaised: constant
bvSpace: constant
TControlClass: type: TControl
TCMMouseWheel: record
  Msg|MSg: field
  ShiftState: field
  Unused: field
  WheelDelta: field
  XPos: field
  YPos: field
  Pos: field: TSmallPoint
  Result: field
TCMHitTest: type
TCMDesignHitTest: type
TCMChanged: record
  Msg: field
  Unused: field
  Child: field: TControl
  Result: field
TCMDialogChar: type
TCMDialogKey: type
TCMEnter: type
TCMExit: type
TCMCancelMode: record
  Msg: field
  Unused: field
  Sender: field: TControl
  Result: field
TAlign: enumeration
  alNone: constant
  alTop: constant
  alBottom: constant
  alLeft: constant
  alRight: constant
  alClient: constant
  alCustom: constant
alNone: constant
alTop: constant
alBottom: constant
alLeft: constant
alRight: constant
alClient: constant
alCustom: constant
TAnchorKind: enumeration
  akTop: constant
  akLeft: constant
  akRight: constant
  akBottom: constant
akTop: constant
akLeft: constant
akRight: constant
akBottom: constant
TAnchors: type
TCaption: type
TCursor: type
TFormStyle: enumeration
  fsNormal: constant
  fsMDIChild: constant
  fsMDIForm: constant
  fsStayOnTop: constant
fsNormal: constant
fsMDIChild: constant
fsMDIForm: constant
fsStayOnTop: constant
TFormBorderStyle: enumeration
  bsNone: constant
  bsSingle: constant
  bsSizeable: constant
  bsDialog: constant
  bsToolWindow: constant
  bsSizeToolWin: constant
bsNone: constant
bsSingle: constant
bsSizeable: constant
bsDialog: constant
bsToolWindow: constant
bsSizeToolWin: constant
TBorderStyle: type
TBevelCut: type
TMouseButton: enumeration
  mbLeft: constant
  mbRight: constant
  mbMiddle: constant
mbLeft: constant
mbRight: constant
mbMiddle: constant
crDefault: constant
crNone: constant
crArrow: constant
crCross: constant
crIBeam: constant
crSize: constant
crSizeNESW: constant
crSizeNS: constant
crSizeNWSE: constant
crSizeWE: constant
crUpArrow: constant
crHourGlass: constant
crDrag: constant
crNoDrop: constant
crHSplit: constant
crVSplit: constant
crMultiDrag: constant
crSQLWait: constant
crNo: constant
crAppStart: constant
crHelp: constant
crHandPoint: constant
crSizeAll: constant
TWndMethod: type
csAcceptsControls: constant
csCaptureMouse: constant
csDesignInteractive: constant
csClickEvents: constant
csFramed: constant
csSetCaption: constant
csOpaque: constant
csDoubleClicks: constant
csFixedWidth: constant
csFixedHeight: constant
csNoDesignVisible: constant
csReplicatable: constant
csNoStdEvents: constant
csDisplayDragImage: constant
csReflector: constant
csActionClient: constant
csMenuEvents: constant
csNoFocus: constant
csNeedsBorderPaint: constant
csParentBackground: constant
TControlStyle: type
csLButtonDown: constant
csClicked: constant
csPalette: constant
csReadingState: constant
csFocusing: constant
csCreating: constant
csPaintCopy: constant
csCustomPaint: constant
csDestroyingHandle: constant
csDocking: constant
TControlCanvas: class: TCanvas
  Create: constructor
  FreeHandle: method
  Control: property: TControl
PHintInfo: type: ^THintInfo
THintInfo: record
  HintControl: field: TControl
  HintWindowClass: field: TWinControl
  HintPos: field: TPoint
  HintMaxWidth: field
  HintColor: field
  CursorRect: field: TRect
  CursorPos: field: TPoint
  ReshowTimeout: field
  HideTimeout: field
  HintStr: field
  HintData: field
TDragImageList: class: TCustomImageList
  BeginDrag: method
  DragLock: method
  DragMove: method
  DragUnlock: method
  EndDrag: method
  HideDragImage: method
  SetDragImage: method
  ShowDragImage: method
  DragCursor: property
  Dragging: property
  Resolution: indexed property: TDragImageListResolution
TKeyEvent: type
TKeyPressEvent: type
TMouseEvent: type
TMouseMoveEvent: type
TMouseWheelEvent: type
TMouseWheelUpDownEvent: type
TDragKind: enumeration
  dkDrag: constant
  dkDock: constant
dkDrag: constant
dkDock: constant
TDragMode: enumeration
  dmManual: constant
  dmAutomatic: constant
dmManual: constant
dmAutomatic: constant
TDragState: enumeration
  dsDragEnter: constant
  dsDragLeave: constant
  dsDragMove: constant
dsDragEnter: constant
dsDragLeave: constant
dsDragMove: constant
dmDragEnter: constant
dmDragLeave: constant
dmDragMove: constant
dmDragDrop: constant
dmDragCancel: constant
dmFindTarget: constant
TDragOverEvent: type
TDragDropEvent: type
TEndDragEvent: type
TDragObject: class
  Create: constructor
  AutoCreate: constructor
  HideDragImage: method
  ShowDragImage: method
  AutoFree: property
  Control: property: TControl
  DragPos: property: TPoint
  DragTarget: property: TControl
  DragTargetPos: property: TPoint
  Dropped: property
TDragControlObject: class: TDragObject
TDragControlObjectEx: class: TDragControlObject
TDockOrientation: enumeration
  doNoOrient: constant
  doHorizontal: constant
  doVertical: constant
doNoOrient: constant
doHorizontal: constant
doVertical: constant
TDockDropEvent: type
TDockOverEvent: type
TUnDockEvent: type
TStartDockEvent: type
TGetSiteInfoEvent: type
TDragDockObject: class: TDragObject
  DockRect: property: TRect
  DropAlign: property: TAlign
  DropOnControl: property: TControl
  Floating: property
  EraseDockRect: property: TRect
TConstraintSize: type
TSizeConstraints: class: TPersistent
  Create: constructor
  EffectiveMinWidth: method
  EffectiveMinHeight: method
  EffectiveMaxWidth: method
  EffectiveMaxHeight: method
  Control: property: TControl
  Options: property
  OnChange: property
  MaxHeight: property
  MaxWidth: property
  MinHeight: property
  MinWidth: property
TConstrainedResizeEvent: type
TControlActionLink: class
  IsCaptionLinked: method
  IsEnabledLinked: method
  IsHintLinked: method
  IsVisibleLinked: method
TControlActionLinkClass: type: TControlActionLink
TTabOrder: type
TContextPopupEvent: type
TControl: class: TLCLComponent
  DragDrop: method
  Dock: method
  ManualDock: method
  ManualFloat: method
  Dragging: method
  AdjustSize: method
  SetBounds: method
  GetDefaultColor: method
  BeginDrag: method
  EndDrag: method
  BringToFront: method
  IsParentOf: method
  GetTopParent: method: TControl
  IsVisible: method
  IsEnabled: method
  Hide: method
  Refresh: method
  Repaint: method
  Invalidate: method
  SendToBack: method
  GetTextBuf: method
  GetTextLen: method
  SetTextBuf: method
  Perform: method
  ScreenToClient: method: TPoint
  ClientToScreen: method: TPoint
  ClientToParent: method: TPoint
  Show: method
  Update: method
  InitiateAction: method
  ShowHelp: method
  AccessibleName: property
  Action: property: TBasicAction
  Align: property: TAlign
  Anchors: property
  AutoSize: property
  BoundsRect: property: TRect
  Caption: property
  ClientHeight: property
  ClientOrigin: property: TPoint
  ClientRect: property: TRect
  ClientWidth: property
  Color: property
  Constraints: property: TSizeConstraints
  ControlState: property
  ControlStyle: property
  Enabled: property
  Font: property: TFont
  IsControl: property
  OnClick: property
  OnResize: property
  OnShowHint: property
  Parent: property: TWinControl
  PopupMenu: property: TPopupMenu
  ShowHint: property
  Visible: property
  WindowProc: property
  DockOrientation: property: TDockOrientation
  Floating: property
  FloatingDockSiteClass: property: TWinControl
  HostDockSite: property: TWinControl
  LRDockWidth: property
  TBDockHeight: property
  UndockHeight: property
  UndockWidth: property
  UseRightToLeftAlignment: method
  UseRightToLeftReading: method
  UseRightToLeftScrollBar: method
  IsRightToLeft: method
  BiDiMode: property: TBiDiMode
  ParentBiDiMode: property
  Cursor: property
  Left: property
  Height: property
  Hint: property
  Top: property
  Width: property
  HelpType: property: THelpType
  HelpKeyword: property
  HelpContext: property
TBorderWidth: type
TGetChildProc: type
TWinControlActionLink: type: TControlActionLink
TAlignInfo: record
  ControlIndex: field
  Align: field: TAlign
  Scratch: field
TWinControl: class: TControl
  BorderWidth: property
  Brush: property: TBrush
  ControlCount: property
  Controls: indexed property: TControl
  DefWndProc: property
  DockClientCount: property
  DockClients: indexed property: TControl
  DockManager: property: TDockManager
  DockSite: property
  DoubleBuffered: property
  Handle: property
  TabOrder: property
  TabStop: property
  OnAlignInsertBefore: property
  OnAlignPosition: property
  OnDockDrop: property
  OnDockOver: property
  OnEnter: property
  OnExit: property
  OnKeyDown: property
  OnKeyPress: property
  OnKeyUp: property
  OnUnDock: property
  ParentDoubleBuffered: property
  ParentWindow: property
  Showing: property
  UseDockManager: property
  VisibleDockClientCount: property
  ControlAtPos: method: TControl
  ContainsControl: method
  DisableAlign: method
  EnableAlign: method
  Realign|ReAlign: method
  ScrollBy: method
  CreateParented: constructor
  DockDrop: method
  CanFocus: method
  Focused: method
  FindChildControl: method: TControl
  SelectNext: method
  Broadcast|BroadCast: method
  NotifyControls: method
  AddControl: method
  InsertControl: method
  RemoveControl: method
  SetFocus: method
  FlipChildren: method
  ScaleBy: method
  GetTabOrderList: method
  HandleAllocated: method
  HandleNeeded: method
  PaintTo: method
  SetShape: method
TGraphicControl: class: TControl
  Canvas: property: TCanvas
TCustomControl: class: TWinControl
  Canvas: property: TCanvas
  BorderStyle: property
  OnPaint: property
TImageList: class: TDragImageList
TDockZone: class
  Create: constructor
  GetLastChild: method: TDockZone
  GetIndex: method
  Remove: method
  ChildControl: property: TControl
  ChildCount: property
  Height: property
  Left: property
  LimitBegin: property
  LimitSize: property
  Orientation: property: TDockOrientation
  Parent: property: TDockZone
  Top: property
  Tree: property: TDockTree
  Visible: property
  VisibleChildCount: property
  Width: property
  NextSibling: property: TDockZone
  PrevSibling: property: TDockZone
DockSplitterClass: variable: TControl
FindDragTarget: routine with arguments: TControl
FindControl: routine with arguments: TWinControl
SendAppMessage: routine with arguments
MoveWindowOrg: routine with arguments
RecreateWnd: routine with arguments
CancelDrag: routine
SetCaptureControl: routine with arguments
GetCaptureControl: routine: TControl
NewStyleControls: variable
Mouse: variable: TMouse
CursorToString: routine with arguments
StringToCursor: routine with arguments
CursorToIdent: routine with arguments
IdentToCursor: routine with arguments
ChangeBiDiModeAlignment: routine with arguments`,
  Forms: `
TProcedure: type
TPosition: enumeration
  poDesigned: constant
  poDefault: constant
  poDefaultPosOnly: constant
  poDefaultSizeOnly: constant
  poScreenCenter: constant
  poDesktopCenter: constant
  poMainFormCenter: constant
  poOwnerFormCenter: constant
poDesigned: constant
poDefault: constant
poDefaultPosOnly: constant
poDefaultSizeOnly: constant
poScreenCenter: constant
poDesktopCenter: constant
poMainFormCenter: constant
poOwnerFormCenter: constant
TWindowState: enumeration
  wsNormal: constant
  wsMinimized: constant
  wsMaximized: constant
wsNormal: constant
wsMinimized: constant
wsMaximized: constant
TCloseAction: enumeration
  caNone: constant
  caHide: constant
  caFree: constant
  caMinimize: constant
caNone: constant
caHide: constant
caFree: constant
caMinimize: constant
TScrollBarKind: enumeration
  sbHorizontal: constant
  sbVertical: constant
sbHorizontal: constant
sbVertical: constant
TScrollBarInc: type
TControlScrollBar: class: TPersistent
  Create: constructor
  IsScrollBarVisible: method
  ScrollPos: method
  Kind: property: TScrollBarKind
  Size: property
  ControlSize: method
  ClientSize: method
  Increment: property
  Page: property
  Smooth: property
  Position: property
  Range: property
  Tracking: property
  Visible: property
TScrollingWinControl: class: TCustomControl
  UpdateScrollBars|UpdateScrollbars: method
  ScrollInView: method
  HorzScrollBar: property: TControlScrollBar
  VertScrollBar: property: TControlScrollBar
TScrollBox: class: TScrollingWinControl
  AutoScroll: property
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  ParentBackground: property
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
  OnConstrainedResize: property
  OnDblClick: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDock: property
  OnEndDrag: property
  OnGetSiteInfo: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDock: property
  OnStartDrag: property
TCustomFrame: class: TCustomDesignControl
  GetChildren: method
  ParentBackground: property
TCustomFrameClass: type: TCustomFrame
TFrame: class: TCustomFrame
  AutoScroll: property
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  OnConstrainedResize: property
  OnDblClick: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDock: property
  OnEndDrag: property
  OnGetSiteInfo: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDock: property
  OnStartDrag: property
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
TBorderIcon: enumeration
  biSystemMenu: constant
  biMinimize: constant
  biMaximize: constant
  biHelp: constant
biSystemMenu: constant
biMinimize: constant
biMaximize: constant
biHelp: constant
TBorderIcons: type
dmActiveForm: constant
fsCreating: constant
fsVisible: constant
fsShowing: constant
fsModal: constant
fsCreatedMDIChild: constant
TFormState: type
TModalResult: type
stDefault: constant
pmNone: constant
pmAuto: constant
pmExplicit: constant
TCloseEvent: type
TCloseQueryEvent: type
THelpEvent: type
TShortCutEvent: type
TCustomForm: class: TCustomDesignControl
  CreateNew: constructor
  Close: method
  CloseQuery: method
  DefocusControl: method
  DestroyWnd: method
  FocusControl: method
  GetFormImage: method: TBitmap
  Hide: method
  MakeFullyVisible: method
  Release: method
  SetFocusedControl: method
  Show: method
  ShowModal: method
  GetChildren: method
  ActiveMDIChild: method: TCustomForm
  MDIChildCount: method
  AutoScale: method
  Active: property
  ActiveControl: property: TWinControl
  AlphaBlend: property
  AlphaBlendValue: property
  AutoScroll: property
  BorderIcons: property
  BorderStyle: property: TFormBorderStyle
  DefaultMonitor: property: TDefaultMonitor
  Designer: property: TIDesigner
  FormState: property
  FormStyle: property: TFormStyle
  HelpFile: property
  Icon: property: TIcon
  KeyPreview: property
  MDIChildren: indexed property: TCustomForm
  Menu: property: TMainMenu
  ModalResult: property
  Monitor: property: TMonitor
  PopupMode: property: TPopupMode
  PopupParent: property: TCustomForm
  OnActivate: property
  OnClose: property
  OnCloseQuery: property
  OnCreate: property
  OnDeactivate: property
  OnDestroy: property
  OnDropFiles: property
  OnHelp: property
  OnHide: property
  OnShow: property
  ParentFont: property
  Position: property: TPosition
  WindowState: property: TWindowState
TCustomFormClass: type: TCustomForm
TForm: class: TCustomForm
  Cascade: method
  Next: method
  Previous: method
  Tile: method
  ArrangeIcons: method
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  OnConstrainedResize: property
  OnDblClick: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDock: property
  OnGetSiteInfo: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDock: property
TFormClass: type: TForm
TCustomDockForm: class: TCustomForm
THintWindow: class: TCustomForm
  Destroy: method
  ActivateHint: method
  ActivateHintData: method
  CalcHintRect: method: TRect
  IsHintMsg: method
  ReleaseHandle: method
  OnMouseDown: property
  OnMouseUp: property
  OnMouseMove: property
  OnMouseLeave: property
  Alignment: property: TAlignment
  HintRect: property: TRect
  HintData: property
  AutoHide: property
THintWindowClass: type: THintWindow
TMonitor: class: TObject
  Handle: property
  MonitorNum: property
  Left: property
  Height: property
  Top: property
  Width: property
  BoundsRect: property: TRect
  WorkareaRect: property: TRect
  PixelsPerInch: property
TMonitorDefaultTo: enumeration
  mdNearest: constant
  mdNull: constant
  mdPrimary: constant
mdNearest: constant
mdNull: constant
mdPrimary: constant
TScreen: class: TLCLComponent
  FindForm: method: TCustomForm
  MonitorFromPoint: method: TMonitor
  MonitorFromRect: method: TMonitor
  MonitorFromWindow: method: TMonitor
  ActiveControl: property: TWinControl
  ActiveCustomForm: property: TCustomForm
  ActiveForm: property: TForm
  Cursor: property
  Cursors: indexed property
  CustomFormCount: property
  CustomForms: indexed property: TCustomForm
  DesktopLeft: property
  DesktopTop: property
  DesktopHeight: property
  DesktopWidth: property
  DesktopRect: property: TRect
  FormCount: property
  Forms: indexed property: TForm
  DataModuleCount: property
  DataModules: indexed property: TDataModule
  HintFont: property: TFont
  IconFont: property: TFont
  MenuFont: property: TFont
  SystemFont: property: TFont
  Fonts: property: TStrings
  Height: property
  MonitorCount: property
  Monitors: indexed property: TMonitor
  PixelsPerInch: property
  Width: property
  WorkAreaRect|WorkareaRect: property: TRect
  WorkAreaHeight: property
  WorkAreaLeft: property
  WorkAreaTop: property
  WorkAreaWidth: property
  OnActiveControlChange: property
  OnActiveFormChange: property
TExceptionEvent: type
TIdleEvent: type
TDataEvent: type
TCMHintShow: record
  Msg: field
  Reserved: field
  HintInfo: field: ^THintInfo
  Result: field
TCMHintShowPause: record
  Msg: field
  WasActive: field
  Pause: field
  Result: field
TShowHintEvent: type
TApplication: class: TCustomApplication
  ActivateHint: method
  ControlDestroyed: method
  BringToFront: method
  CreateForm: method
  HandleMessage: method
  HelpCommand: method
  HelpContext: method
  HelpKeyword: method
  CancelHint: method
  HideHint: method
  HintMouseMessage: method
  MessageBox: method
  Minimize: method
  ModalStarted: method
  ModalFinished: method
  Restore: method
  Notification: method
  ProcessMessages: method
  Run: method
  ControlKeyDown: method
  IsRightToLeft: method
  Direction: method: TBiDiMode
  DoTabKey: method
  Active: property
  ApplicationType: property: TApplicationType
  BiDiMode|BidiMode: property: TBiDiMode
  DoubleBuffered: property: TApplicationDoubleBuffered
  ExceptionDialog: property: TApplicationExceptionDlg
  Flags: property
  Handle: property
  Hint: property
  HintColor: property
  HintHidePause: property
  HintPause: property
  HintShortCuts: property
  HintShortPause: property
  Icon: property: TIcon
  Navigation: property
  MainForm: property: TForm
  MainFormHandle: property
  MainFormOnTaskBar|MainFormOnTaskbar: property
  UpdateFormatSettings: property
  OnActionExecute: property
  OnActionUpdate: property
  OnActivate: property
  OnDeactivate: property
  OnIdle: property
  OnQueryEndSession: property
  OnMinimize: property
  OnModalBegin: property
  OnModalEnd: property
  OnRestore: property
  OnDropFiles: property
  OnHelp: property
  OnHint: property
  OnShowHint: property
  OnUserInput: property
  OnDestroy: property
  ShowHint: property
  ShowMainForm: property
  Title: property
  Scaled: property
KeysToShiftState: routine with arguments
KeyDataToShiftState: routine with arguments
KeyboardStateToShiftState: routine
GetParentForm: routine with arguments: TCustomForm
GetDesignerForm: routine with arguments: TCustomForm
ValidParentForm: routine with arguments: TCustomForm
IsAccel: routine with arguments
GetShortHint: routine with arguments
GetLongHint: routine with arguments
Application: variable: TApplication
Screen: variable: TScreen
HintWindowClass: variable: THintWindow`,
  Dialogs: `
TMsgDlgType: type
TMsgDlgBtn: type
TMsgDlgButtons: type
mtWarning: constant
mtError: constant
mtInformation: constant
mtConfirmation: constant
mtCustom: constant
mbYes: constant
mbNo: constant
mbCancel: constant
mbAbort: constant
mbRetry: constant
mbIgnore: constant
mbAll: constant
mbNoToAll: constant
mbYesToAll: constant
mbHelp: constant
mbClose: constant
mbYesNoCancel: constant
mbYesNo: constant
mbOKCancel: constant
TCommonDialog: class: TLCLComponent
  Execute: method
  Handle: property
  Close: method
  DoShow: method
  DoClose: method
  HandleAllocated: method
  Width: property
  Height: property
  OnClose: property
  OnCanClose: property
  OnShow: property
  HelpContext: property
  Title: property
ofReadOnly: constant
ofOverwritePrompt: constant
ofHideReadOnly: constant
ofNoChangeDir: constant
ofShowHelp: constant
ofNoValidate: constant
ofAllowMultiSelect: constant
ofExtensionDifferent: constant
ofPathMustExist: constant
ofFileMustExist: constant
ofCreatePrompt: constant
ofShareAware: constant
ofNoReadOnlyReturn: constant
ofNoTestFileCreate: constant
ofNoNetworkButton: constant
ofNoLongNames: constant
ofOldStyleDialog: constant
ofNoDereferenceLinks: constant
ofEnableSizing: constant
ofDontAddToRecent: constant
TOpenOptions: type
TOpenDialog: class: TFileDialog
  DoFolderChange: method
  DoSelectionChange: method
  Options: property
  OnFolderChange: property
  OnSelectionChange: property
TSaveDialog: class: TOpenDialog
TColorDialog: class: TCommonDialog
  Color: property
  CustomColors: property: TStrings
TColorButton: class
  Create: constructor
  Destroy: method
  Click: method
  Action: property
  Align: property
  Anchors: property
  AllowAllUp: property
  BorderWidth: property
  ButtonColor: property
  ColorDialog: property: TColorDialog
  Constraints: property
  Caption: property
  Color: property
  Down: property
  Enabled: property
  Flat: property
  Font: property
  GroupIndex: property
  Hint: property
  Layout: property
  Margin: property
  Spacing: property
  Transparent: property
  Visible: property
  OnClick: property
  OnDblClick: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnPaint: property
  OnResize: property
  ShowHint: property
  ParentFont: property
  ParentShowHint: property
  PopupMenu: property
fdAnsiOnly: constant
fdTrueTypeOnly: constant
fdEffects: constant
fdFixedPitchOnly: constant
fdForceFontExist: constant
fdNoFaceSel: constant
fdNoOEMFonts: constant
fdNoSimulations: constant
fdNoSizeSel: constant
fdNoStyleSel: constant
fdNoVectorFonts: constant
fdShowHelp: constant
fdWysiwyg: constant
fdLimitSize: constant
fdScalableOnly: constant
fdApplyButton: constant
TFontDialogOptions: type
TFontDialog: class: TCommonDialog
  Font: property: TFont
  MinFontSize: property
  MaxFontSize: property
  Options: property
frDown: constant
frFindNext: constant
frHideMatchCase: constant
frHideWholeWord: constant
frHideUpDown: constant
frMatchCase: constant
frDisableMatchCase: constant
frDisableUpDown: constant
frDisableWholeWord: constant
frReplace: constant
frReplaceAll: constant
frWholeWord: constant
frShowHelp: constant
TFindOptions: type
TFindDialog: class: TCommonDialog
  CloseDialog: method
  Left: property
  Position: property: TPoint
  Top: property
  FindText: property
  Options: property
  OnFind: property
TReplaceDialog: class: TFindDialog
  ReplaceText: property
  OnReplace: property
TPrintRange: enumeration
  prAllPages: constant
  prSelection: constant
  prPageNums: constant
prAllPages: constant
prSelection: constant
prPageNums: constant
poPrintToFile: constant
poPageNums: constant
poSelection: constant
poWarning: constant
poHelp: constant
poDisablePrintToFile: constant
TPrintDialogOptions: type
tfEnableHyperlinks: constant
tfUseHiconMain: constant
tfAllowDialogCancellation: constant
tfUseCommandLinks: constant
tfExpandFooterArea: constant
tfVerificationFlagChecked: constant
TTaskDialogFlags: type
tcbOk: constant
tcbCancel: constant
TTaskDialogIcon: enumeration
  tdiNone: constant
  tdiWarning: constant
  tdiError: constant
  tdiInformation: constant
tdiNone: constant
tdiWarning: constant
tdiError: constant
tdiInformation: constant
TTaskDialogButtonItem: class: TTaskDialogBaseButtonItem
TTaskDialog: class: TCustomTaskDialog
MessageDlg: routine with arguments
MessageDlgPos: routine with arguments
MessageDlgPosHelp: routine with arguments
CreateMessageDialog: routine with arguments: TForm
ShowMessage: routine with arguments
ShowMessageFmt: routine with arguments
ShowMessagePos: routine with arguments
InputBox: routine with arguments
sdAllowCreate: constant
sdPerformCreate: constant
sdPrompt: constant
TSelectDirOpts: type
SelectDirectory: routine with arguments
InputQuery: routine with arguments`,
  Menus: `
EMenuError: class: Exception
TMenuChangeEvent: type
TMenuDrawItemEvent: type
TMenuMeasureItemEvent: type
TMenuItem: class: TLCLComponent
  Find: method: TMenuItem
  GetEnumerator: method: TMenuItemEnumerator
  GetImageList: method
  GetParentMenu: method: TMenu
  GetIsRightToLeft: method
  HandleAllocated: method
  InitiateAction: method
  IndexOf: method
  Add: method
  Click: method
  Delete: method
  HandleNeeded: method
  Insert: method
  Remove: method
  UpdateImages: method
  IsLine: method
  Clear: method
  HasBitmap: method
  GetIconSize: method: TPoint
  AddHandler: method
  RemoveHandler: method
  Count: property
  Handle: property
  Items: default property: TMenuItem
  MenuIndex: property
  Menu: property: TMenu
  Parent: property: TMenuItem
  Command: property
  Action: property: TBasicAction
  AutoCheck: property
  Caption: property
  Checked: property
  Default: property
  Enabled: property
  Bitmap: property: TBitmap
  GroupIndex: property
  HelpContext: property
  Hint: property
  ImageIndex: property
  RadioItem: property
  ShortCut: property
  SubMenuImages: property: TCustomImageList
  Visible: property
  OnClick: property
  OnDrawItem: property
  OnMeasureItem: property
TFindItemKind: enumeration
  fkCommand: constant
  fkHandle: constant
fkCommand: constant
fkHandle: constant
TMenu: class: TLCLComponent
  DestroyHandle: method
  FindItem: method: TMenuItem
  GetHelpContext: method
  HandleAllocated: method
  IsRightToLeft: method
  UseRightToLeftAlignment: method
  UseRightToLeftReading: method
  HandleNeeded: method
  DispatchCommand: method
  Handle: property
  Parent: property: TComponent
  BiDiMode|BidiMode: property: TBiDiMode
  ParentBiDiMode|ParentBidiMode: property
  Items: property: TMenuItem
  Images: property: TCustomImageList
  OwnerDraw: property
  OnDrawItem: property
  OnMeasureItem: property
TMainMenu: class: TMenu
  Merge: method
  Unmerge: method
  Height: property
  WindowHandle: property
  OnChange: property
TPopupAlignment: enumeration
  paLeft: constant
  paRight: constant
  paCenter: constant
paLeft: constant
paRight: constant
paCenter: constant
TTrackButton: enumeration
  tbLeftButton: constant
tbLeftButton: constant
TPopupMenu: class: TMenu
  PopUp|Popup: method
  PopupComponent: property: TComponent
  PopupPoint: property: TPoint
  Close: method
  Alignment: property: TPopupAlignment
  AutoPopup: property
  HelpContext: property
  TrackButton: property: TTrackButton
  OnPopup: property
  OnClose: property
ShortCut: routine with arguments
ShortCutToKey: routine with arguments
NewPopupMenu: routine with arguments: TPopupMenu
NewItem: routine with arguments: TMenuItem
NewLine: routine: TMenuItem
StripHotkey: routine with arguments
cHotkeyPrefix: constant
cLineCaption: constant`,
  StdCtrls: `
ecNormal: constant
ecUpperCase|ecUppercase: constant
ecLowerCase: constant
emNormal: constant
emPassword: constant
TScrollStyle: enumeration
  ssNone: constant
  ssHorizontal: constant
  ssVertical: constant
  ssBoth: constant
ssNone: constant
ssHorizontal: constant
ssVertical: constant
ssBoth: constant
TScrollCode: enumeration
  scLineUp: constant
  scLineDown: constant
  scPageUp: constant
  scPageDown: constant
  scPosition: constant
  scTrack: constant
  scTop: constant
  scBottom: constant
  scEndScroll: constant
scLineUp: constant
scLineDown: constant
scPageUp: constant
scPageDown: constant
scPosition: constant
scTrack: constant
scTop: constant
scBottom: constant
scEndScroll: constant
TScrollEvent: type
TScrollBar: class: TCustomScrollBar
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  ParentShowHint: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDrag: property
  OnStartDrag: property
TCustomGroupBox: class: TWinControl
  ParentBackground: property
TGroupBox: class: TCustomGroupBox
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
  OnDblClick: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDock: property
  OnEndDrag: property
  OnGetSiteInfo: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDock: property
  OnStartDrag: property
TComboBoxStyle: enumeration
  csDropDown: constant
  csSimple: constant
  csDropDownList: constant
  csOwnerDrawFixed: constant
  csOwnerDrawVariable: constant
csDropDown: constant
csSimple: constant
csDropDownList: constant
csOwnerDrawFixed: constant
csOwnerDrawVariable: constant
TOwnerDrawState: type
TDrawItemEvent: type
TMeasureItemEvent: type
TCustomComboBox: class: TWinControl
  AddItem: method
  Clear: method
  ClearSelection: method
  CharCase: property: TEditCharCase
  DroppedDown: property
  SelectAll: method
  AutoComplete: property
  AutoDropDown: property
  AutoSelect: property
  Canvas: property: TCanvas
  DropDownCount: property
  Items: property: TStrings
  ItemIndex: property
  ReadOnly: property
  SelLength: property
  SelStart: property
  SelText: property
  Style: property: TComboBoxStyle
  Text: property
  TextHint: property
TComboBox: class: TCustomComboBox
  BorderStyle: property
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  ItemHeight: property
  MaxLength: property
  OnChange: property
  OnCloseUp: property
  OnDblClick: property
  OnDragDrop: property
  OnDragOver: property
  OnDrawItem: property
  OnEndDrag: property
  OnDropDown: property
  OnMeasureItem: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnSelect: property
  OnStartDrag: property
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
  Sorted: property
TListBoxStyle: enumeration
  lbStandard: constant
  lbOwnerDrawFixed: constant
  lbOwnerDrawVariable: constant
  lbVirtual: constant
lbStandard: constant
lbOwnerDrawFixed: constant
lbOwnerDrawVariable: constant
lbVirtual: constant
TCustomListBox: class: TWinControl
  AddItem: method
  Click: method
  Clear: method
  ClearSelection: method
  ItemAtPos: method
  ItemRect: method: TRect
  ItemVisible: method
  MeasureItem: method
  SelectAll: method
  SelectRange: method
  DeleteSelected: method
  BorderStyle: property
  Canvas: property: TCanvas
  Columns: property
  Count: property
  ExtendedSelect: property
  IntegralHeight: property
  ItemHeight: property
  ItemIndex: property
  Items: property: TStrings
  MultiSelect: property
  OnDblClick: property
  OnDrawItem: property
  OnMeasureItem: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnSelectionChange: property
  Options: property
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
  SelCount: property
  Selected: indexed property
  Sorted: property
  Style: property: TListBoxStyle
  TopIndex: property
TListBox: class: TCustomListBox
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  OnDragDrop: property
  OnDragOver: property
  OnEndDrag: property
  OnStartDrag: property
TCustomEdit: class: TWinControl
  Clear: method
  SelectAll: method
  ClearSelection: method
  CopyToClipboard: method
  CutToClipboard: method
  PasteFromClipboard: method
  Undo: method
  Alignment: property: TAlignment
  BorderStyle: property
  CanUndo: property
  CaretPos: property: TPoint
  CharCase: property: TEditCharCase
  EchoMode: property: TEchoMode
  HideSelection: property
  MaxLength: property
  Modified: property
  NumbersOnly: property
  OnChange: property
  PasswordChar: property
  ReadOnly: property
  SelLength: property
  SelStart: property
  SelText: property
  Text: property
  TextHint: property
TCustomMemo: class: TCustomEdit
  Append: method
  Lines: property: TStrings
  HorzScrollBar: property: TMemoScrollbar
  VertScrollBar: property: TMemoScrollbar
  ScrollBars: property: TScrollStyle
  WantReturns: property
  WantTabs: property
  WordWrap: property
TEdit: class: TCustomEdit
  AutoSelect: property
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  OnDblClick: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDrag: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDrag: property
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
TMemo: class: TCustomMemo
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  OnDblClick: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDrag: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDrag: property
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
TStaticBorderStyle: enumeration
  sbsNone: constant
  sbsSingle: constant
  sbsSunken: constant
sbsNone: constant
sbsSingle: constant
sbsSunken: constant
TCustomStaticText: class: TWinControl
  Alignment: property: TAlignment
  BorderStyle: property: TStaticBorderStyle
  FocusControl: property: TWinControl
  ShowAccelChar: property
  Transparent: property
TStaticText: class: TCustomStaticText
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  OnDblClick: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDrag: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDrag: property
  ParentFont: property
  ParentColor: property
  ParentShowHint: property
TButtonControl: class: TWinControl
TButtonActionLink: class: TControlActionLink
  IsCheckedLinked: method
TCustomButton: class: TButtonControl
  Click: method
  Active: property
  Default: property
  ModalResult: property
  ShortCut: property
  Cancel: property
TButton: class: TCustomButton
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  OnDragDrop: property
  OnDragOver: property
  OnEndDrag: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDrag: property
  ParentFont: property
  ParentShowHint: property
TCheckBoxState: enumeration
  cbUnchecked: constant
  cbChecked: constant
  cbGrayed: constant
cbUnchecked: constant
cbChecked: constant
cbGrayed: constant
TCustomCheckBox: class: TButtonControl
  Alignment: property
  AllowGrayed: property
  State: property: TCheckBoxState
  ShortCut: property
  OnChange: property
TCheckBox: class: TCustomCheckBox
  Checked: property
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  OnDragDrop: property
  OnDragOver: property
  OnEndDrag: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDrag: property
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
TRadioButton: class: TCustomCheckBox
  Checked: property
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  OnDragDrop: property
  OnDragOver: property
  OnEndDrag: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDrag: property
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
TCustomLabel: class: TGraphicControl
  Paint: method
TLabel: class: TCustomLabel
  Alignment: property: TAlignment
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  FocusControl: property: TWinControl
  Layout: property: TTextLayout
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
  ShowAccelChar: property
  Transparent: property
  WordWrap: property
  OnDblClick: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDrag: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDrag: property`,
  ExtCtrls: `
TPage: class: TCustomControl
  PageIndex: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  ParentShowHint: property
TNotebook: class: TCustomControl
  ShowControl: method
  IndexOf: method
  ActivePage: property
  Page: indexed property: TPage
  PageCount: property
  PageIndex: property
  Pages: property: TStrings
  DragCursor: property
  DragMode: property: TDragMode
  OnDragDrop: property
  OnDragOver: property
  OnEndDrag: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDrag: property
TTimer: class
  Enabled: property
  Interval: property
  OnTimer: property
TShapeType: enumeration
  stRectangle: constant
  stSquare: constant
  stRoundRect: constant
  stRoundSquare: constant
  stEllipse: constant
  stCircle: constant
stRectangle: constant
stSquare: constant
stRoundRect: constant
stRoundSquare: constant
stEllipse: constant
stCircle: constant
TShape: class: TGraphicControl
  Paint: method
  StyleChanged: method
  Brush: property: TBrush
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  ParentShowHint: property
  Pen: property: TPen
  OnDragDrop: property
  OnDragOver: property
  OnEndDock: property
  OnEndDrag: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnPaint: property
  OnStartDock: property
  OnStartDrag: property
  Shape: property: TShapeType
TResizeStyle: enumeration
  rsPattern: constant
  rsUpdate: constant
rsLine: constant
rsPattern: constant
rsUpdate: constant
TCanResizeEvent: type
TSplitter: class: TCustomSplitter
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  ParentColor: property
  ParentShowHint: property
TPaintBox: class: TGraphicControl
  DragCursor: property
  DragMode: property: TDragMode
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
  OnDblClick: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDrag: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnPaint: property
  OnStartDrag: property
TImage: class: TCustomImage
  DragCursor: property
  DragMode: property: TDragMode
  OnDblClick: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDrag: property
  OnPaint: property
  OnStartDrag: property
  ParentShowHint: property
TBevelStyle: enumeration
  bsLowered: constant
  bsRaised: constant
bsLowered: constant
bsRaised: constant
TBevelShape: enumeration
  bsBox: constant
  bsFrame: constant
  bsTopLine: constant
  bsBottomLine: constant
  bsLeftLine: constant
  bsRightLine: constant
  bsSpacer: constant
bsBox: constant
bsFrame: constant
bsTopLine: constant
bsBottomLine: constant
bsLeftLine: constant
bsRightLine: constant
TBevel: class: TGraphicControl
  ParentShowHint: property
  Shape: property: TBevelShape
  Style: property: TBevelStyle
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnPaint: property
TCustomRadioGroup: class: TCustomGroupBox
  CanModify: method
  Rows: method
  AutoFill: property
  ItemIndex: property
  Items: property: TStrings
  Columns: property
  OnClick: property
  OnSelectionChanged: property
TRadioGroup: class: TCustomRadioGroup
  DragCursor: property
  DragMode: property: TDragMode
  OnDblClick: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDrag: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDrag: property
  ParentFont: property
  ParentColor: property
  ParentShowHint: property
TBoundLabel: class: TCustomLabel
  FocusControl: property: TWinControl
  DragCursor: property
  DragMode: property: TDragMode
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
  ShowAccelChar: property
  Layout: property: TTextLayout
  WordWrap: property
  OnDblClick: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDrag: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDrag: property
lpLeft: constant
TCustomLabeledEdit: class: TCustomEdit
  EditLabel: property: TBoundLabel
  LabelPosition: property: TLabelPosition
TLabeledEdit: class: TCustomLabeledEdit
  AutoSelect: property
  DragCursor: property
  DragMode: property: TDragMode
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
  OnDblClick: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDrag: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDrag: property
TPanelBevel: type
TBevelWidth: type
TCustomPanel: class: TCustomControl
  Alignment: property: TAlignment
  BevelInner: property
  BevelOuter: property
  BevelWidth: property
  FullRepaint: property
  ParentBackground: property
  ParentColor: property
TPanel: class: TCustomPanel
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  ParentFont: property
  ParentShowHint: property
  WordWrap|Wordwrap: property
  OnDblClick: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDock: property
  OnEndDrag: property
  OnGetSiteInfo: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDock: property
  OnStartDrag: property
dsNormal: constant
TBandPaintOptions: type
TCustomControlBar: class: TCustomPanel
  FUpdateCount: field
  BeginUpdate: method
  EndUpdate: method
  HitTest: method: TControl
  AutoDrag: property
  DrawingStyle: property: TBandDrawingStyle
  GradientDirection: property: TGradientDirection
  GradientStartColor: property
  GradientEndColor: property
  Picture: property: TPicture
  RowSize: property
  OnBandPaint: property
  OnCanResize: property
  OnPaint: property
TControlBar: class: TCustomControlBar
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  ParentFont: property
  ParentShowHint: property
  OnConstrainedResize: property
  OnDblClick: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDock: property
  OnEndDrag: property
  OnGetSiteInfo: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDock: property
  OnStartDrag: property
Frame3D: routine with arguments`,
  ComCtrls: `
THitTest: enumeration
  htAbove: constant
  htBelow: constant
  htOnItem: constant
  htOnButton: constant
  htOnIcon: constant
  htOnIndent: constant
  htOnLabel: constant
  htOnRight: constant
  htOnStateIcon: constant
  htToLeft: constant
  htToRight: constant
htAbove: constant
htBelow: constant
htOnItem: constant
htOnButton: constant
htOnIcon: constant
htOnIndent: constant
htOnLabel: constant
htOnRight: constant
htOnStateIcon: constant
htToLeft: constant
htToRight: constant
THitTests: type
TStatusPanelStyle: enumeration
  psText: constant
  psOwnerDraw: constant
psText: constant
psOwnerDraw: constant
TStatusPanelBevel: enumeration
  pbNone: constant
  pbLowered: constant
  pbRaised: constant
pbNone: constant
pbLowered: constant
pbRaised: constant
TStatusPanelClass: type: TStatusPanel
TStatusPanel: class: TCollectionItem
  StatusBar: method: TStatusBar
  Alignment: property: TAlignment
  Bevel: property: TStatusPanelBevel
  BiDiMode|BidiMode: property: TBiDiMode
  ParentBiDiMode: property
  Style: property: TStatusPanelStyle
  Text: property
  Width: property
TStatusPanels: class: TCollection
  Create: constructor
  Add: method: TStatusPanel
  Items: default property: TStatusPanel
  StatusBar: property: TStatusBar
TStatusBar: class: TWinControl
  BeginUpdate: method
  EndUpdate: method
  Canvas: property: TCanvas
  AutoHint: property
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  Panels: property: TStatusPanels
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
  SimpleText: property
  SimplePanel: property
  SizeGrip: property
  OnDblClick: property
  OnDragDrop: property
  OnDragOver: property
  OnDrawPanel: property
  OnEndDock: property
  OnEndDrag: property
  OnHint: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDock: property
  OnStartDrag: property
TTabChangingEvent: type
TTabPosition: enumeration
  tpTop: constant
  tpBottom: constant
  tpLeft: constant
  tpRight: constant
tpTop: constant
tpBottom: constant
tpLeft: constant
tpRight: constant
TTabStyle: enumeration
  tsTabs: constant
  tsFlatButtons: constant
tsTabs: constant
tsFlatButtons: constant
TTabGetImageEvent: type
TCustomTabControl: class: TWinControl
  TabRect: method: TRect
  GetImageIndex: method
  IndexOf: method
  GetCapabilities: method
  HotTrack: property
  Images: property: TCustomImageList
  MultiLine: property
  MultiSelect: property
  OnChanging: property
  OnGetImageIndex: property
  Options: property
  OwnerDraw: property
  Page: indexed property: TCustomPage
  PageCount: property
  PageIndex: property
  Pages: property: TStrings
  RaggedRight: property
  Style: property: TTabStyle
  TabHeight: property
  TabPosition: property: TTabPosition
  TabWidth: property
TTabSheet: class: TCustomPage
  PageControl: property: TPageControl
  TabIndex: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDrag: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDrag: property
  ParentFont: property
  ParentShowHint: property
TPageControl: class: TCustomTabControl
  Clear: method
  FindNextPage: method: TTabSheet
  SelectNextPage: method
  IndexOfTabAt: method
  ActivePageIndex: property
  Pages: indexed property: TTabSheet
  ActivePage: property: TTabSheet
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  ParentFont: property
  ParentShowHint: property
  TabIndex: property
  OnChange: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDock: property
  OnEndDrag: property
  OnGetSiteInfo: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDock: property
  OnStartDrag: property
TTabControl: class: TCustomTabControl
  IndexOfTabAt: method
  GetHitTestInfoAt: method
  TabRect: method: TRect
  RowCount: method
  ScrollTabs: method
  BeginUpdate: method
  EndUpdate: method
  IsUpdating: method
  DisplayRect: property: TRect
  HotTrack: property
  MultiLine: property
  MultiSelect: property
  OnChange: property
  OwnerDraw: property
  RaggedRight: property
  TabHeight: property
  TabIndex: property
  Tabs: property: TStrings
  TabStop: property
  TabWidth: property
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  OnDragDrop: property
  OnDragOver: property
  OnEndDock: property
  OnEndDrag: property
  OnGetSiteInfo: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDock: property
  OnStartDrag: property
  ParentFont: property
  ParentShowHint: property
TCustomDrawTarget: enumeration
  dtItem: constant
  dtSubItem: constant
dtItem: constant
dtSubItem: constant
TCustomDrawStage: enumeration
  cdPrePaint: constant
  cdPostPaint: constant
cdPrePaint: constant
cdPostPaint: constant
cdsSelected: constant
cdsDisabled: constant
cdsChecked: constant
cdsFocused: constant
cdsDefault: constant
cdsHot: constant
cdsIndeterminate: constant
TCustomDrawState: type
TSortType: enumeration
  stNone: constant
  stData: constant
  stText: constant
  stBoth: constant
stNone: constant
stData: constant
stText: constant
stBoth: constant
drBounds: constant
drIcon: constant
drLabel: constant
drSelectBounds: constant
iaTop: constant
iaLeft: constant
TListItem: class: TPersistent
  Create: constructor
  Delete: method
  MakeVisible: method
  DisplayRect: method: TRect
  EditCaption: method
  Caption: property
  Checked: property
  Cut: property
  Data: property
  DropTarget: property
  Focused: property
  Index: property
  ImageIndex: property
  Left: property
  ListView: property: TCustomListView
  Owner: property: TListItems
  Position: property: TPoint
  Selected: property
  StateIndex: property
  SubItems: property: TStrings
  Top: property
TListItemClass: type: TListItem
TListItems: class: TPersistent
  Add: method: TListItem
  AddItem: method
  BeginUpdate: method
  Clear: method
  Create: constructor
  Delete: method
  EndUpdate: method
  Exchange: method
  Move: method
  FindCaption: method: TListItem
  FindData: method: TListItem
  GetEnumerator: method: TListItemsEnumerator
  IndexOf: method
  Insert: method: TListItem
  InsertItem: method
  Flags: property
  Count: property
  Item: default property: TListItem
  Owner: property: TCustomListView
TListColumn: class: TCollectionItem
  WidthType: property
  Alignment: property: TAlignment
  AutoSize: property
  Caption: property
  ImageIndex: property
  MaxWidth: property
  MinWidth: property
  Tag: property
  Visible: property
  Width: property
TListColumns: class: TCollection
  Create: constructor
  Update: method
  Add: method: TListColumn
  Owner: property: TCustomListView
  Items: default property: TListColumn
TItemChange: enumeration
  ctText: constant
  ctImage: constant
  ctState: constant
ctText: constant
ctImage: constant
ctState: constant
TViewStyle: enumeration
  vsIcon: constant
  vsSmallIcon: constant
  vsList: constant
  vsReport: constant
vsIcon: constant
vsSmallIcon: constant
vsList: constant
vsReport: constant
TItemFind: enumeration
TSearchDirection: enumeration
  sdLeft: constant
  sdRight: constant
  sdAbove: constant
  sdBelow: constant
  sdAll: constant
sdLeft: constant
sdRight: constant
sdAbove: constant
sdBelow: constant
sdAll: constant
TLVChangeEvent: type
TLVColumnClickEvent: type
TLVColumnRClickEvent: type
TLVCompare: type
TLVCompareEvent: type
TLVDeletedEvent: type
TLVEditingEvent: type
TLVEditedEvent: type
TLVCheckedItemEvent: type
TLVSelectItemEvent: type
TLVCustomDrawEvent: type
TLVCustomDrawItemEvent: type
TLVCustomDrawSubItemEvent: type
TLVDrawItemEvent: type
TLVAdvancedCustomDrawEvent: type
TLVAdvancedCustomDrawItemEvent: type
TLVAdvancedCustomDrawSubItemEvent: type
TLVCreateItemClassEvent: type
TSortDirection: enumeration
  sdAscending: constant
  sdDescending: constant
sdAscending: constant
sdDescending: constant
TCustomListView: class: TWinControl
  AddItem: method
  AlphaSort: method
  Sort: method
  CustomSort: method
  BeginUpdate: method
  Clear: method
  EndUpdate: method
  FindCaption: method: TListItem
  FindData: method: TListItem
  GetHitTestInfoAt: method
  GetItemAt: method: TListItem
  GetNearestItem: method: TListItem
  GetNextItem: method: TListItem
  ClearSelection: method
  SelectAll: method
  IsEditing: method
  BoundingRect: property: TRect
  BorderStyle: property
  Canvas: property: TCanvas
  Column: indexed property: TListColumn
  ColumnCount: property
  DropTarget: property: TListItem
  FlatScrollBars: property
  FullDrag: property
  GridLines: property
  HotTrack: property
  ItemFocused: property: TListItem
  ItemIndex: property
  Items: property: TListItems
  MultiSelect: property
  OwnerData: property
  ReadOnly: property
  RowSelect: property
  SelCount: property
  Selected: property: TListItem
  LastSelected: property: TListItem
  TopItem: property: TListItem
  ViewOrigin: property: TPoint
  VisibleRowCount: property
TListView: class: TCustomListView
  AllocBy: property
  AutoSort: property
  Columns: property: TListColumns
  ColumnClick: property
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  HideSelection: property
  LargeImages: property: TCustomImageList
  OwnerDraw: property
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
  ScrollBars: property: TScrollStyle
  ShowColumnHeaders: property
  SmallImages: property: TCustomImageList
  SortColumn: property
  SortDirection: property: TSortDirection
  SortType: property: TSortType
  StateImages: property: TCustomImageList
  ToolTips: property
  ViewStyle: property: TViewStyle
  OnAdvancedCustomDraw: property
  OnAdvancedCustomDrawItem: property
  OnChange: property
  OnColumnClick: property
  OnCompare: property
  OnCustomDraw: property
  OnCustomDrawItem: property
  OnData: property
  OnDataFind: property
  OnDblClick: property
  OnDeletion: property
  OnDragDrop: property
  OnDragOver: property
  OnDrawItem: property
  OnEdited: property
  OnEditing: property
  OnEndDock: property
  OnEndDrag: property
  OnInsert: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnSelectItem: property
  OnStartDock: property
  OnStartDrag: property
TProgressBarOrientation: enumeration
  pbHorizontal: constant
  pbVertical: constant
pbHorizontal: constant
pbVertical: constant
TProgressBarStyle: enumeration
  pbstNormal: constant
  pbstMarquee: constant
pbstNormal: constant
pbstMarquee: constant
TProgressBar: class: TCustomProgressBar
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  OnDragDrop: property
  OnDragOver: property
  OnEndDrag: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDock: property
  OnStartDrag: property
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
udLeft: constant
udRight: constant
TUDOrientation: enumeration
  udHorizontal: constant
  udVertical: constant
udHorizontal: constant
udVertical: constant
TUpDownDirection: enumeration
  updNone: constant
  updUp: constant
  updDown: constant
updUp: constant
TUDBtnType: enumeration
  btNext: constant
  btPrev: constant
btNext: constant
btPrev: constant
TCustomUpDown: class: TCustomControl
TUpDown: class: TCustomUpDown
  AlignButton: property: TUDAlignButton
  ArrowKeys: property
  Associate: property: TWinControl
  Increment: property
  Max: property
  Min: property
  OnChanging: property
  OnChangingEx: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  Orientation: property: TUDOrientation
  ParentColor: property
  ParentShowHint: property
  Position: property
  Thousands: property
  Flat: property
  Wrap: property
CN_DROPDOWNCLOSED: constant
tbsButton: constant
tbsCheck: constant
tbsDropDown: constant
tbsSeparator: constant
tbsDivider: constant
TToolButton: class: TGraphicControl
  Click: method
  Index: property
  AllowAllUp: property
  Down: property
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  DropDownMenu|DropdownMenu: property: TPopupMenu
  Grouped: property
  ImageIndex: property
  Marked: property
  MenuItem: property: TMenuItem
  OnArrowClick: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDock: property
  OnEndDrag: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDock: property
  OnStartDrag: property
  ParentShowHint: property
  ShowCaption: property
  Style: property: TToolButtonStyle
  Wrap: property
TToolBar: class: TToolWindow
  GetEnumerator: method: TToolBarEnumerator
  SetButtonSize: method
  ButtonCount: property
  Buttons: indexed property: TToolButton
  ButtonList: property: TList
  RowCount: property
  ButtonHeight: property
  ButtonWidth: property
  DisabledImages: property: TCustomImageList
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  DropDownWidth: property
  Flat: property
  HotImages: property: TCustomImageList
  Images: property: TCustomImageList
  Indent: property
  List: property
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
  ShowCaptions: property
  Transparent: property
  Wrapable: property
  OnDblClick: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDrag: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnPaint: property
  OnStartDrag: property
TCoolBar: class: TCustomCoolBar
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
  OnDblClick: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDock: property
  OnEndDrag: property
  OnGetSiteInfo: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDock: property
  OnStartDrag: property
TTrackBarOrientation: enumeration
  trHorizontal: constant
  trVertical: constant
trHorizontal: constant
trVertical: constant
tmBottomRight: constant
tmTopLeft: constant
tmBoth: constant
TTickStyle: enumeration
  tsNone: constant
  tsAuto: constant
  tsManual: constant
tsNone: constant
tsAuto: constant
tsManual: constant
TTrackBar: class: TCustomTrackBar
  DragCursor: property
  DragMode: property: TDragMode
  OnDragDrop: property
  OnDragOver: property
  OnEndDrag: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnStartDrag: property
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
TTreeNodeClass: type: TTreeNode
nsCut: constant
nsDropHilited: constant
nsFocused: constant
nsSelected: constant
nsExpanded: constant
TNodeAttachMode: enumeration
  naAdd: constant
  naAddFirst: constant
  naAddChild: constant
  naAddChildFirst: constant
  naInsert: constant
naAdd: constant
naAddFirst: constant
naAddChild: constant
naAddChildFirst: constant
naInsert: constant
taAddFirst: constant
taAdd: constant
taInsert: constant
msControlSelect: constant
msShiftSelect: constant
msVisibleOnly: constant
ETreeViewError: class: ETreeNodeError
TTVChangingEvent: type
TTVChangedEvent: type
TTVEditingEvent: type
TTVEditedEvent: type
TTVExpandingEvent: type
TTVCollapsingEvent: type
TTVExpandedEvent: type
TTVCompareEvent: type
TTVCustomDrawEvent: type
TTVCustomDrawItemEvent: type
TTVAdvancedCustomDrawEvent: type
TTVAdvancedCustomDrawItemEvent: type
TTVCreateNodeClassEvent: type
TTreeNode: class: TPersistent
  Create: constructor
  AlphaSort: method
  Bottom: method
  CustomSort: method
  DisplayRect: method: TRect
  EditText: method
  FindNode: method: TTreeNode
  GetFirstSibling: method: TTreeNode
  GetFirstVisibleChild: method: TTreeNode
  GetHandle: method
  GetLastChild: method: TTreeNode
  GetLastSibling: method: TTreeNode
  GetLastVisibleChild: method: TTreeNode
  GetNext: method: TTreeNode
  GetNextChild: method: TTreeNode
  GetNextVisible: method: TTreeNode
  GetNextVisibleSibling: method: TTreeNode
  GetPrevChild: method: TTreeNode
  GetPrevSibling|getPrevSibling: method: TTreeNode
  GetPrevVisible: method: TTreeNode
  HasAsParent: method
  IndexOf: method
  IndexOfText: method
  Collapse: method
  Delete: method
  DeleteChildren: method
  EndEdit: method
  Expand: method
  ExpandParents: method
  MakeVisible: method
  MoveTo: method
  Update: method
  AbsoluteIndex: property
  Count: property
  Cut: property
  Data: property
  Deleting: property
  DropTarget: property
  Expanded: property
  Focused: property
  Handle: property
  HasChildren: property
  Height: property
  ImageIndex: property
  Index: property
  IsVisible: property
  Items: default property: TTreeNode
  Level: property
  MultiSelected: property
  OverlayIndex: property
  Owner: property: TTreeNodes
  Parent: property: TTreeNode
  Selected: property
  SelectedIndex: property
  StateIndex: property
  States: property
  Text: property
  Top: property
  TreeNodes: property: TTreeNodes
  TreeView: property: TCustomTreeView
  Visible: property
TTreeNodes: class: TPersistent
  Create: constructor
  Add: method: TTreeNode
  AddChild: method: TTreeNode
  AddChildFirst: method: TTreeNode
  AddChildObject: method: TTreeNode
  AddChildObjectFirst: method: TTreeNode
  AddFirst: method: TTreeNode
  AddNode: method: TTreeNode
  AddObject: method: TTreeNode
  AddObjectFirst: method: TTreeNode
  GetEnumerator: method: TTreeNodesEnumerator
  GetFirstNode: method: TTreeNode
  GetSelections: method: TTreeNode
  Insert: method: TTreeNode
  InsertObject: method: TTreeNode
  BeginUpdate: method
  Clear: method
  Delete: method
  EndUpdate: method
  MultiSelect: method
  Count: property
  Item: default property: TTreeNode
  Owner: property: TCustomTreeView
  SelectionCount: property
TCustomTreeView: class: TCustomControl
  AlphaSort: method
  ClearSelection: method
  CustomSort: method
  GetHitTestInfoAt: method
  GetNodeAt: method: TTreeNode
  IsEditing: method
  BeginUpdate: method
  EndUpdate: method
  FullCollapse: method
  FullExpand: method
  LoadFromFile: method
  LoadFromStream: method
  SaveToFile: method
  SaveToStream: method
  Select: method
  MoveEnd: method
  BackgroundColor: property
  DropTarget: property: TTreeNode
  Images: property: TCustomImageList
  Items: property: TTreeNodes
  MultiSelectStyle: property
  Options: property
  ScrollBars: property: TScrollStyle
  Selected: property: TTreeNode
  SelectionCount: property
  Selections: indexed property: TTreeNode
  SeparatorColor: property
  StateImages: property: TCustomImageList
  TopItem: property: TTreeNode
  TreeLineColor: property
TTreeView: class: TCustomTreeView
  AutoExpand: property
  DragKind: property: TDragKind
  DragCursor: property
  DragMode: property: TDragMode
  HideSelection: property
  HotTrack: property
  HotTrackColor: property
  Indent: property
  MultiSelect: property
  ParentColor: property
  ParentFont: property
  ParentShowHint: property
  ReadOnly: property
  RightClickSelect: property
  RowSelect: property
  ShowButtons: property
  ShowLines: property
  ShowRoot: property
  SortType: property: TSortType
  ToolTips: property
  OnAddition: property
  OnAdvancedCustomDraw: property
  OnAdvancedCustomDrawItem: property
  OnChange: property
  OnChanging: property
  OnCollapsed: property
  OnCollapsing: property
  OnCompare: property
  OnCreateNodeClass: property
  OnCustomDraw: property
  OnCustomDrawItem: property
  OnDblClick: property
  OnDeletion: property
  OnDragDrop: property
  OnDragOver: property
  OnEdited: property
  OnEditing: property
  OnEndDrag: property
  OnExpanded: property
  OnExpanding: property
  OnGetImageIndex: property
  OnGetSelectedIndex: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  OnSelectionChanged: property
  OnStartDrag: property
THeaderSection: class: TCollectionItem
  Left: property
  Right: property
  State: property: THeaderSectionState
  Alignment: property: TAlignment
  ImageIndex: property
  MaxWidth: property
  MinWidth: property
  Text: property
  Width: property
  Visible: property
THeaderSections: class: TCollection
  Create: constructor
  Add: method: THeaderSection
  AddItem: method: THeaderSection
  Insert: method: THeaderSection
  Delete: method
  Items: default property: THeaderSection
TSectionTrackState: enumeration
  tsTrackBegin: constant
  tsTrackMove: constant
  tsTrackEnd: constant
tsTrackBegin: constant
tsTrackMove: constant
tsTrackEnd: constant
TCustomHeaderControl: class: TCustomControl
  Click: method
  DblClick: method
  Paint: method
  ChangeScale: method
  Images: property: TCustomImageList
  Sections: property: THeaderSections
THeaderControl: class: TCustomHeaderControl
  DragCursor: property
  DragKind: property: TDragKind
  DragMode: property: TDragMode
  ParentFont: property
  ParentShowHint: property
  OnDragDrop: property
  OnDragOver: property
  OnEndDock: property
  OnEndDrag: property
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
TCN_SELCHANGE: constant
TCN_SELCHANGING: constant`,
  "(links)": `
tinterfacetable: record
  EntryCount: field
  Entries: field: array of tinterfaceentry
tinterfaceentry: record
  IID: property: ^TGuid
  VTable: field
  IOffset: field
  iType|IType: field: tinterfaceentrytype
IEnumerator: interface: IUnknown
  GetCurrent: method: TObject
  MoveNext: method
  Reset: method
  Current: property: TObject
TExceptObject: record
  FObject: field: TObject
  Addr: field
  Next: field: ^TExceptObject
  RefCount|refcount: field
  FrameCount|Framecount: field
  Frames: field
tvararray: record
  Flags|flags: field
  ElementSize|elementsize: field
  LockCount|lockcount: field
  Data|data: field
  Bounds|bounds: field: array of tvararraybound
tcalldesc: record
  CallType|calltype: field
  ArgCount|argcount: field
  NamedArgCount|namedargcount: field
  ArgTypes|argtypes: field
TSysLocale: record
  DefaultLCID: field
  PriLangID: field
  SubLangID: field
  FarEast: field
  MiddleEast: field
  RightToLeft: field
EHeapMemoryError: class: Exception
TextRec: record
  Handle: field
  Mode: field
  BufSize|bufsize: field
  BufPos|bufpos: field
  BufEnd|bufend: field
  BufPtr|bufptr: field
  InOutFunc|inoutfunc: field
  FlushFunc|flushfunc: field
  CloseFunc|closefunc: field
  UserData: field
  Name|name: field
  LineEnd: field
  Buffer|buffer: field
  CodePage: field
TUTF7Encoding: class: TMBCSEncoding
TRawbyteSearchRec: record
  Time: field
  Size: field
  Attr: field
  Name: field
  ExcludeAttr: field
  FindHandle: field
  Mode: field
TCompareOption: enumeration
  coIgnoreCase: constant
_FILETIME: record
  dwLowDateTime: field
  dwHighDateTime: field
tagSTATSTG: record
  pwcsName: field
  dwType: field
  cbSize: field
  ATime|atime: field: _FILETIME
  grfMode: field
  grfLocksSupported: field
  Clsid|clsid: field: TGuid
  grfStateBits: field
  Reserved|reserved: field
ISequentialStream: interface: IUnknown
  Read: method
  Write: method
TCollectionEnumerator: class
  Create: constructor
  GetCurrent: method: TCollectionItem
  MoveNext: method
  Current: property: TCollectionItem
IStringsAdapter: interface
TAbstractObjectReader: class
  FlushBuffer: method
  NextValue: method: TValueType
  ReadValue: method: TValueType
  Read: method
  ReadBinary: method
  ReadFloat: method
  ReadSingle: method
  ReadDate: method
  ReadCurrency: method
  ReadIdent: method
  ReadInt16: method
  ReadInt32: method
  ReadInt64: method
  ReadSet: method
  ReadSignature: method
  ReadStr: method
  ReadString: method
  ReadWideString: method
  SkipValue: method
TAbstractObjectWriter: class
  WriteSignature: method
  BeginList: method
  FlushBuffer: method
  Write: method
  WriteBinary: method
  WriteBoolean: method
  WriteFloat: method
  WriteSingle: method
  WriteDate: method
  WriteCurrency: method
  WriteIdent: method
  WriteInteger: method
  WriteUInt64: method
  WriteVariant: method
  WriteSet: method
  WriteString: method
  WriteWideString: method
TComponentEnumerator: class
  Create: constructor
  GetCurrent: method: TComponent
  MoveNext: method
  Current: property: TComponent
IReadWriteSync: interface
  BeginRead: method
  EndRead: method
  BeginWrite: method
  EndWrite: method
TFPURoundingMode: enumeration
  rmNearest: constant
TFPUPrecisionMode: enumeration
  pmDouble: constant
  pmExtended: constant
TEventObject: class: THandleObject
  Create: constructor
  ResetEvent: method
  SetEvent: method
  WaitFor: method: TWaitResult
  ManualReset: property
TCustomArrayHelper<T>: class
  Sort: method
  BinarySearch: method
TCustomListWithPointers<T>: class: TCustomList<T>
TCustomList<T>: class: TEnumerableWithPointers<T>
  Count: property
  Capacity: property
  OnNotify: property: TCollectionNotifyEvent<T>
  TrimExcess: method
TOpenAddressingLP<TKey, TValue>: class: TOpenAddressingLP<TKey, TValue, Pointer, Pointer>
TObjectOpenAddressingLP<TKey, TValue>: class: TObjectOpenAddressingLP<TKey, TValue, Pointer, Pointer>
TFontQuality: enumeration
TFPImgProgressStage: enumeration
  psStarting: constant
  psRunning: constant
  psEnding: constant
TFPCustomFont: class: TFPCanvasHelper
  GetTextSize: method
  GetTextHeight: method
  GetTextWidth: method
  Name: property
  Size: property
  Bold: property
  Italic: property
  Underline: property
  Orientation: property
TFPPenStyle: enumeration
  psSolid: constant
  psDash: constant
  psDot: constant
  psDashDot: constant
  psDashDotDot: constant
  psClear: constant
TFPPenMode: enumeration
  pmBlack: constant
  pmWhite: constant
  pmNop: constant
  pmNot: constant
  pmCopy: constant
  pmNotCopy: constant
  pmMergePenNot: constant
  pmMaskPenNot: constant
  pmMergeNotPen: constant
  pmMaskNotPen: constant
  pmMerge: constant
  pmNotMerge: constant
  pmMask: constant
  pmNotMask: constant
  pmNotXor: constant
TFPCustomPen: class: TFPCanvasHelper
  Style: property: TFPPenStyle
  Width: property
  Mode: property: TFPPenMode
  Pattern: property
TFPBrushStyle: enumeration
  bsSolid: constant
  bsClear: constant
  bsHorizontal: constant
  bsVertical: constant
  bsFDiagonal: constant
  bsBDiagonal: constant
  bsCross: constant
  bsDiagCross: constant
TCustomBitmap: class: TRasterImage
  ReleaseHandle: method
  SetSize: method
  Handle: property
  HandleType: property: TBitmapHandleType
  Monochrome: property
TFPCustomBrush: class: TFPCanvasHelper
  Style: property: TFPBrushStyle
  Image: property: TFPCustomImage
  Pattern: property
TGraphicsObject: class: TPersistent
  OnChanging: property
  OnChange: property
TJPEGImage: class: TFPImageBitmap
  Compress: method
  CompressionQuality: property
  GrayScale|Grayscale: property
  MinHeight: property
  MinWidth: property
  Performance: property
  Scale: property
  Smoothing: property
TPixmap: class: TFPImageBitmap
TPortableNetworkGraphic: class: TFPImageBitmap
EGraphicException: class: Exception
TFPCustomCanvas: class: TPersistent
  Create|create: constructor
  Locked: method
  CreateFont: method: TFPCustomFont
  CreatePen: method: TFPCustomPen
  TextOut: method
  GetTextSize: method
  GetTextHeight: method
  GetTextWidth: method
  TextExtent: method: TSize
  TextHeight: method
  TextWidth: method
  Arc: method
  Ellipse: method
  Polygon: method
  Polyline|PolyLine: method
  PolyBezier: method
  Rectangle: method
  FillRect: method
  FloodFill: method
  Clear: method
  MoveTo: method
  LineTo: method
  Line: method
  CopyRect: method
  Draw: method
  StretchDraw: method
  Erase: method
  LockCount: property
  Font: property: TFPCustomFont
  Pen: property: TFPCustomPen
  Brush: property: TFPCustomBrush
  Colors: indexed property: TFPColor
  ClipRect: property: TRect
  ClipRegion: property: TFPCustomRegion
  Clipping: property
  PenPos: property: TPoint
  Height: property
  Width: property
TFPImageBitmap: class: TCustomBitmap
TCustomIcon: class: TRasterImage
  Add: method
  Delete: method
  Remove: method
  GetDescription: method
  SetSize: method
  Sort: method
  Current: property
  Count: property
TDragImageListResolution: class: TCustomImageListResolution
  BeginDrag: method
  DragLock: method
  DragMove: method
  DragUnlock: method
  EndDrag: method
  HideDragImage: method
  ShowDragImage: method
  Dragging: property
TCustomImageList: class: TLCLComponent
  CreateSize: constructor
  AssignTo: method
  WriteData: method
  ReadData: method
  Equals: method
  BeginUpdate: method
  EndUpdate: method
  Add: method
  AddIcon: method
  AddImages: method
  AddMasked: method
  Change: method
  Clear: method
  Delete: method
  Draw: method
  DrawOverlay: method
  GetBitmap: method
  GetIcon: method
  GetHotSpot: method: TPoint
  Insert: method
  InsertIcon: method
  InsertMasked: method
  Move: method
  Overlay: method
  Replace: method
  ReplaceIcon: method
  ReplaceMasked: method
  RegisterChanges: method
  StretchDraw: method
  UnRegisterChanges: method
  AllocBy: property
  BlendColor: property
  BkColor: property
  Count: property
  DrawingStyle: property: TDrawingStyle
  Height: property
  Width: property
  OnChange: property
  Masked: property
  Reference: indexed property
  Resolution: indexed property: TCustomImageListResolution
  Scaled: property
  ShareImages: property
  ImageType: property: TImageType
THelpType: enumeration
TLCLComponent: class: TComponent
  NewInstance: method: TObject
TDockManager: class: TPersistent
  Create: constructor
  BeginUpdate: method
  EndUpdate: method
  GetControlBounds: method
  GetDockEdge: method
  InsertControl: method
  LoadFromStream: method
  PaintSite: method
  PositionDockRect: method
  RemoveControl: method
  ResetBounds: method
  SaveToStream: method
  SetReplacingControl: method
TDockTree: class: TDockManager
  AdjustDockRect: method
  DockZoneClass: property: TDockZone
  DockSite: property: TWinControl
TMouse: class
  Capture: property
  CursorPos: property: TPoint
  IsDragging: property
  WheelScrollLines: property
  DragImmediate: property
  DragThreshold: property
TCustomDesignControl: class: TScrollingWinControl
  PixelsPerInch: property
  Scaled: property
TDefaultMonitor: enumeration
  dmActiveForm: constant
TIDesigner: class: TObject
  IsDesignMsg: method
  Modified: method
  Notification: method
  PaintGrid: method
  ValidateRename: method
  GetShiftState: method
  UniqueName: method
  LookupRoot: property: TComponent
TPopupMode: enumeration
  pmNone: constant
  pmAuto: constant
  pmExplicit: constant
TApplicationType: enumeration
TApplicationDoubleBuffered: enumeration
TApplicationExceptionDlg: enumeration
TCustomApplication: class: TComponent
  HandleException: method
  Initialize: method
  Run: method
  ShowException: method
  Terminate: method
  CheckOptions: method
  Log: method
  ExeName: property
  HelpFile: property
  Terminated: property
  Title: property
  OnException: property
  ConsoleApplication: property
  Location: property
  Params: indexed property
  ParamCount: property
  EnvironmentVariable: indexed property
TFileDialog: class: TCommonDialog
  DoTypeChange: method
  Files: property: TStrings
  HistoryList: property: TStrings
  DefaultExt: property
  FileName: property
  Filter: property
  FilterIndex: property
  InitialDir: property
  OnTypeChange: property
TTaskDialogBaseButtonItem: class: TCollectionItem
  ModalResult: property
  Caption: property
  Default: property
TCustomTaskDialog: class: TComponent
  Execute: method
  Button: property: TTaskDialogButtonItem
  Buttons: property: TTaskDialogButtons
  Caption: property
  CommonButtons: property
  DefaultButton: property: TTaskDialogCommonButton
  ExpandButtonCaption: property
  ExpandedText: property
  Flags: property
  FooterIcon: property: TTaskDialogIcon
  FooterText: property
  MainIcon: property: TTaskDialogIcon
  ModalResult: property
  RadioButton: property: TTaskDialogRadioButtonItem
  RadioButtons: property: TTaskDialogButtons
  Text: property
  Title: property
  VerificationText: property
  OnButtonClicked: property
TMenuItemEnumerator: class
  Create: constructor
  MoveNext: method
  Current: property: TMenuItem
TCustomScrollBar: class: TWinControl
  SetParams: method
  Kind: property: TScrollBarKind
  LargeChange: property
  Max: property
  Min: property
  PageSize: property
  Position: property
  SmallChange: property
  OnChange: property
  OnScroll: property
TEditCharCase: enumeration
  ecNormal: constant
  ecUpperCase|ecUppercase: constant
  ecLowerCase: constant
TEchoMode: enumeration
  emNormal: constant
  emNone: constant
  emPassword: constant
TMemoScrollbar: class: TControlScrollBar
TCustomSplitter: class: TCustomControl
  ResizeControl: property: TControl
  AutoSnap: property
  Beveled: property
  MinSize: property
  OnCanResize: property
  OnMoved: property
  ResizeStyle: property: TResizeStyle
TCustomImage: class: TGraphicControl
  Canvas: property: TCanvas
  DestRect: method: TRect
  Center: property
  Picture: property: TPicture
  OnMouseDown: property
  OnMouseEnter: property
  OnMouseLeave: property
  OnMouseMove: property
  OnMouseUp: property
  OnMouseWheel: property
  OnMouseWheelDown: property
  OnMouseWheelUp: property
  Stretch: property
  Transparent: property
  Proportional: property
  OnPaintBackground: property
TLabelPosition: enumeration
  lpLeft: constant
TBandDrawingStyle: enumeration
  dsNormal: constant
TCustomPage: class: TWinControl
  VisibleIndex: method
  PageIndex: property
  TabVisible: property
  ImageIndex: property
  OnHide: property
  OnShow: property
TListItemsEnumerator: class
  Create: constructor
  MoveNext: method
  Current: property: TListItem
TCustomProgressBar: class: TWinControl
  StepIt: method
  StepBy: method
  Max: property
  Min: property
  Orientation: property: TProgressBarOrientation
  Position: property
  Smooth: property
  Step: property
  Style: property: TProgressBarStyle
TUDAlignButton: enumeration
  udLeft: constant
  udRight: constant
TToolButtonStyle: enumeration
  tbsButton: constant
  tbsCheck: constant
  tbsDropDown: constant
  tbsSeparator: constant
  tbsDivider: constant
TToolBarEnumerator: class
  Create: constructor
  MoveNext: method
  Current: property: TToolButton
TToolWindow: class: TCustomControl
  BeginUpdate: method
  EndUpdate: method
  EdgeBorders: property
  EdgeInner: property: TEdgeStyle
  EdgeOuter: property: TEdgeStyle
TCustomCoolBar: class: TToolWindow
  Bands: property: TCoolBands
  Bitmap: property: TBitmap
  FixedSize: property
  Images: property: TCustomImageList
  ShowText: property
  Themed: property
  Vertical: property
  OnChange: property
TCustomTrackBar: class: TWinControl
  SetTick: method
  Frequency: property
  LineSize: property
  Max: property
  Min: property
  OnChange: property
  Orientation: property: TTrackBarOrientation
  PageSize: property
  Position: property
  Reversed: property
  SelEnd: property
  SelStart: property
  TickStyle: property: TTickStyle
ETreeNodeError: class: Exception
TTreeNodesEnumerator: class
  Create: constructor
  MoveNext: method
  Current: property: TTreeNode
THeaderSectionState: enumeration
tinterfaceentrytype: enumeration
tvararraybound: record
  ElementCount|elementcount: field
TEnumerableWithPointers<T>: class: TEnumerable<T>
  Ptr: property
TOpenAddressingLP<TKey, TValue, THashFactory, TProbeSequence>: class: TOpenAddressing<TKey, TValue, THashFactory, TProbeSequence>
TObjectOpenAddressingLP<TKey, TValue, THashFactory, TProbeSequence>: class: TOpenAddressingLP<TKey, TValue, THashFactory, TProbeSequence>
  Create: constructor
TFPCanvasHelper: class: TPersistent
  Create: constructor
  Allocated: property
  Canvas: property: TFPCustomCanvas
  OnChanging: property
  OnChange: property
TBitmapHandleType: enumeration
  bmDIB: constant
  bmDDB: constant
TRasterImage: class: TGraphic
  BeginUpdate: method
  EndUpdate: method
  FreeImage: method
  LoadFromStream: method
  GetSize: method
  Mask: method
  SetHandles: method
  ReleaseMaskHandle: method
  ReleasePalette: method
  Canvas: property: TCanvas
  HandleAllocated: method
  BitmapHandle: property
  Masked: property
  MaskHandle: property
  PixelFormat: property: TPixelFormat
  ScanLine: indexed property
  TransparentColor: property
  TransparentMode: property: TTransparentMode
TFPCustomImage: class: TPersistent
  Create: constructor
  LoadFromStream: method
  LoadFromFile: method
  SaveToStream: method
  SaveToFile: method
  SetSize: method
  Height: property
  Width: property
  Colors: default property: TFPColor
  Palette: property: TFPPalette
  Pixels: indexed property
  Extra: indexed property
  OnProgress: property
TFPColor: record
  Red: field
  Green: field
  Blue: field
  Alpha: field
TFPCustomRegion: class
TCustomImageListResolution: class: TLCLReferenceComponent
  GetHotSpot: method: TPoint
  GetBitmap: method
  GetIcon: method
  Draw: method
  StretchDraw: method
  DrawOverlay: method
  ImageList: property: TCustomImageList
  Width: property
  Height: property
  Count: property
  Reference: property
TDrawingStyle: enumeration
  dsFocus: constant
  dsSelected: constant
  dsNormal: constant
  dsTransparent: constant
TImageType: enumeration
  itImage: constant
  itMask: constant
TTaskDialogButtons: class: TOwnedCollection
  Add: method: TTaskDialogBaseButtonItem
  FindButton: method: TTaskDialogBaseButtonItem
  GetEnumerator: method: TTaskDialogButtonsEnumerator
  DefaultButton: property: TTaskDialogBaseButtonItem
  Items: default property: TTaskDialogBaseButtonItem
TTaskDialogCommonButton: enumeration
  tcbOk: constant
  tcbCancel: constant
TTaskDialogRadioButtonItem: class: TTaskDialogBaseButtonItem
TEdgeStyle: enumeration
  esNone: constant
  esRaised: constant
  esLowered: constant
TCoolBands: class: TCollection
  Create: constructor
  Add: method: TCoolBand
  Items: default property: TCoolBand
TOpenAddressing<TKey, TValue, THashFactory, TProbeSequence>: class: TCustomDictionary<TKey, TValue, THashFactory>
  GetEnumerator: method
  Add: method
  Remove: method
  ExtractPair: method: TPair<TKey, TValue>
  TrimExcess: method
  TryGetValue: method
  TryAdd: method
  AddOrSetValue: method
  ContainsKey: method
  ContainsValue: method
  Items: default property: TValue
  Keys: property
  Values: property
  Ptr: property
TFPPalette: class
  Create: constructor
  Destroy: method
  Build: method
  Copy: method
  Merge: method
  IndexOf: method
  Add: method
  Clear: method
  Color: default property: TFPColor
  Count: property
  Capacity: property
TLCLReferenceComponent: class: TLCLComponent
  HandleAllocated: property
TTaskDialogButtonsEnumerator: class
  Create: constructor
  GetCurrent: method: TTaskDialogBaseButtonItem
  MoveNext: method
  Current: property: TTaskDialogBaseButtonItem
TCoolBand: class: TCollectionItem
  Height: property
  Left: property
  Right: property
  Top: property
  Bitmap: property: TBitmap
  BorderStyle: property
  Break: property
  Color: property
  Control: property: TControl
  FixedSize: property
  ImageIndex: property
  MinHeight: property
  MinWidth: property
  ParentColor: property
  Text: property
  Visible: property
  Width: property
TCustomDictionary<TKey, TValue, THashFactory>: class
  LoadFactor: property
  Capacity: property
  Clear: method
  Add: method
  ToArray: method: TArray<Pointer>
  Create: constructor
  Destroy: method
  Count: property`,
};
