// Where Debian's packages `fpc-source` and `lazarus-src` have each unit, as built for 64-bit Linux.
import { LINKS } from "../../src/names/library/entries.js";

export interface UnitSource {
  /** The unit's name in the table. */
  unit: string;
  path: string;
  includeFolders: string[];
}

export function unitSources(fpc: string, lazarus: string): UnitSource[] {
  const runTime = [
    ..."inc x86_64 linux linux/x86_64 unix objpas objpas/sysutils objpas/classes"
      .split(" ")
      .map((folder) => `${fpc}/rtl/${folder}`),
    `${fpc}/packages/rtl-objpas/src/inc`,
  ];
  const inFpc = (unit: string, path: string): UnitSource => ({
    unit,
    path: `${fpc}/${path}`,
    includeFolders: runTime,
  });
  const inLazarus = (unit: string, path: string): UnitSource => ({
    unit,
    path: `${lazarus}/${path}`,
    includeFolders: [`${lazarus}/lcl/include`],
  });
  return [
    inFpc("System", "rtl/linux/system.pp"),
    // The rest of what Delphi has in System.
    inFpc("System", "rtl/objpas/objpas.pp"),
    inFpc("SysUtils", "rtl/unix/sysutils.pp"),
    inFpc("Types", "rtl/objpas/types.pp"),
    inFpc("Classes", "rtl/unix/classes.pp"),
    inFpc("Math", "rtl/objpas/math.pp"),
    inFpc("StrUtils", "packages/rtl-objpas/src/inc/strutils.pp"),
    inFpc("DateUtils", "packages/rtl-objpas/src/inc/dateutils.pp"),
    inFpc("IniFiles", "packages/fcl-base/src/inifiles.pp"),
    inFpc("SyncObjs", "packages/fcl-base/src/syncobjs.pp"),
    inFpc("Generics.Collections", "packages/rtl-generics/src/generics.collections.pas"),
    ..."Graphics Controls Forms Dialogs Menus StdCtrls ExtCtrls ComCtrls"
      .split(" ")
      .map((unit) => inLazarus(unit, `lcl/${unit.toLowerCase()}.pp`)),
    inFpc(LINKS, "packages/fcl-base/src/custapp.pp"),
    inFpc(LINKS, "packages/fcl-image/src/fpimage.pp"),
    inFpc(LINKS, "packages/fcl-image/src/fpcanvas.pp"),
    inLazarus(LINKS, "lcl/lclclasses.pp"),
    inLazarus(LINKS, "lcl/imglist.pp"),
    inLazarus(LINKS, "lcl/toolwin.pp"),
  ];
}

/** What the compiler defines, as far as these units' interfaces ask. */
export const SYMBOLS = `fpc ver3 ver3_2 unix hasunix linux cpu64 cpux86_64 cpuamd64 endian_little
  fpc_little_endian fpc_has_type_single fpc_has_type_double fpc_has_type_extended fpc_has_type_comp
  fpc_has_unicodestring fpc_has_cpstring fpc_widestring_equal_unicodestring`
  .split(/\s+/)
  .concat(
    `ansistrings classes commandargs consoleio dynarrays dynlibs exceptions exitcode fileio heap
     initfinal objects processes random resources rtti stackcheck support textio threading
     unicodestrings variants widestrings`
      .split(/\s+/)
      .map((feature) => `fpc_has_feature_${feature}`),
  );
