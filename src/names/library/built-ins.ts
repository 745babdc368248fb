// The commonest names of System. Many are built into the compilers, so no source declares them for
// `table.ts`. Where Delphi and Free Pascal differ, a name has both spellings, the better first.
import type { Token } from "../../../grammar/tokens/token.js";
import { withoutEscape } from "../symbols/letters.js";
import { isInPlace, AllowedPlace } from "./places.js";

const NAMES: [AllowedPlace, string][] = [
  [AllowedPlace.Anywhere, "RandSeed Result Self"],
  [
    AllowedPlace.Unassigned,
    `Break Continue Exit False Halt IOResult MaxInt ParamCount Pi Random Randomize ReadLn|Readln
     RunError True WriteLn|Writeln`,
  ],
  [
    AllowedPlace.BeforeArguments,
    `Abs Addr AllocMem Append ArcTan Assert Assign Assigned BlockRead BlockWrite ChDir
     Chr Close Concat Copy Cos Dec Default Delete Dispose Erase Exclude Exp FilePos
     FileSize FillChar Finalize Flush Frac GetDir GetMem Hi High Inc Include Initialize Insert Int
     Length Ln Lo Low MkDir Move New Odd Ord ParamStr Pos Pred Ptr Read Rename Reset Rewrite RmDir
     Round Seek SetLength SetString Sin SizeOf Slice Sqr Sqrt Str Succ Swap Trunc
     Truncate TypeInfo UpCase Val Write Eof|EOF Eoln|EOLn FreeMem|Freemem
     ReallocMem|ReAllocMem SeekEof|SeekEOF SeekEoln|SeekEOLn`,
  ],
  [
    AllowedPlace.AsType,
    `AnsiChar AnsiString Boolean Byte ByteBool Cardinal Char Comp Currency Double Extended Int64
     Integer LongBool NativeInt NativeUInt OleVariant PAnsiChar PByte PCardinal PChar PDouble PInt64
     PInteger Pointer PSingle PWideChar PWord RawByteString Real Real48 ShortString Single TDateTime
     Text TextFile UInt64 UnicodeString Variant WideChar WideString Word WordBool
     LongInt|Longint LongWord|Longword ShortInt|Shortint SmallInt|Smallint`,
  ],
];

const BUILT_INS = new Map(
  NAMES.flatMap(([place, list]) =>
    list.split(/\s+/).map((entry) => {
      const [spelling, otherSpelling] = entry.split("|");
      return [spelling.toLowerCase(), { spelling, otherSpelling, place }] as const;
    }),
  ),
);

export const BUILT_IN_SPELLINGS = [...BUILT_INS.values()].map(({ spelling }) => spelling);

/** `wantsType` is whether the grammar allows only a type there. */
export function builtInSpellingAt(
  name: Token,
  wantsType: boolean,
  tokens: Token[],
): string | undefined {
  const entry = BUILT_INS.get(name.key);
  if (!entry) return undefined;
  const fits = wantsType
    ? entry.place === AllowedPlace.AsType
    : isInPlace(entry.place, name, tokens);
  if (!fits) return undefined;
  return withoutEscape(name.image) === entry.otherSpelling ? entry.otherSpelling : entry.spelling;
}

export function isBuiltInRoutine(key: string): boolean {
  const place = BUILT_INS.get(key)?.place;
  return place === AllowedPlace.BeforeArguments || place === AllowedPlace.Unassigned;
}
