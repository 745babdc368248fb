// The names of the System unit that the manuals of Delphi and Free Pascal spell alike. They differ
// on `WriteLn`, `ReadLn`, `Eof`, `FreeMem`, `ReallocMem`, `LongInt`, `SmallInt` and `TGUID`, among others.
import type { Token } from "../../grammar/token.js";
import * as T from "../../grammar/vocabulary.js";
import { codeAfter, codeBefore } from "./neighbours.js";

/** Where a name can be System's. Elsewhere it is some other file's: `pos := 1`, `text.Clear`. */
enum Place {
  Anywhere,
  BeforeArguments,
  AsType,
}

const NAMES: [Place, string][] = [
  [
    Place.Anywhere,
    `Break Continue Exit False Halt IInterface IOResult IUnknown MaxInt ParamCount Pi
     Random Randomize RandSeed Result RunError Self TClass TObject True`,
  ],
  [
    Place.BeforeArguments,
    `Abs Addr AllocMem Append ArcTan Assert Assign Assigned BlockRead BlockWrite ChDir
     Chr Close Concat Copy Cos Dec Default Delete Dispose Erase Exclude Exp FilePos
     FileSize FillChar Finalize Flush Frac GetDir GetMem Hi High Inc Include Initialize Insert Int
     Length Ln Lo Low MkDir Move New Odd Ord ParamStr Pos Pred Ptr Read Rename Reset Rewrite RmDir
     Round Seek SetLength SetString Sin SizeOf Slice Sqr Sqrt Str Succ Swap Trunc
     Truncate TypeInfo UpCase Val Write`,
  ],
  [
    Place.AsType,
    `AnsiChar AnsiString Boolean Byte ByteBool Cardinal Char Comp Currency Double Extended Int64
     Integer LongBool NativeInt NativeUInt OleVariant PAnsiChar PByte PCardinal PChar PDouble PInt64
     PInteger Pointer PSingle PWideChar PWord RawByteString Real Real48 ShortString Single TDateTime
     Text TextFile UInt64 UnicodeString Variant WideChar WideString Word WordBool`,
  ],
];

const SYSTEM = new Map(
  NAMES.flatMap(([place, list]) =>
    list.split(/\s+/).map((spelling) => [spelling.toLowerCase(), { spelling, place }] as const),
  ),
);

/** The keys of the members of `TObject`, in either compiler, that methods call. */
export const ROOT_CLASS_MEMBERS = new Set(
  `afterconstruction beforedestruction classinfo classname classnameis classparent classtype
   cleanupinstance create defaulthandler destroy dispatch disposeof equals fieldaddress free
   freeinstance gethashcode getinterface inheritsfrom initinstance instancesize methodaddress
   methodname newinstance qualifiedclassname tostring unitname`.split(/\s+/),
);

const TAKE_TYPES = new Set(["sizeof", "high", "low", "typeinfo", "default"]);

export function isSpelledOtherwiseInSystem({ key, image }: Token): boolean {
  const entry = SYSTEM.get(key);
  return entry !== undefined && entry.spelling !== image;
}

/** `isType` is whether the grammar wants a type there. */
export function systemSpellingAt(
  name: Token,
  isType: boolean,
  tokens: Token[],
): string | undefined {
  const entry = SYSTEM.get(name.key);
  return entry && isInPlace(entry.place, name, isType, tokens) ? entry.spelling : undefined;
}

function isInPlace(place: Place, name: Token, isType: boolean, tokens: Token[]): boolean {
  const hasArguments = codeAfter(name, tokens).tokenType === T.LeftParen;
  switch (place) {
    case Place.Anywhere:
      return true;
    case Place.BeforeArguments:
      return hasArguments && !isType;
    case Place.AsType:
      return isType || hasArguments || isTypeOperand(name, tokens);
  }
}

/** As in `SizeOf(Word)`. */
function isTypeOperand(name: Token, tokens: Token[]): boolean {
  const opener = codeBefore(name, tokens);
  if (opener?.tokenType !== T.LeftParen) return false;
  const isAlone = codeAfter(name, tokens).tokenType === T.RightParen;
  return isAlone && TAKE_TYPES.has(codeBefore(opener, tokens)?.key ?? "");
}
