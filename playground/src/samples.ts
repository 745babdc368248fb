import type { ParserName } from "../../src/format/format.js";
import conditionals from "../samples/conditionals.pas?raw";
import freePascal from "../samples/free-pascal.pp?raw";
import generics from "../samples/generics.pas?raw";
import innoSetup from "../samples/inno-setup.iss?raw";
import messyUnit from "../samples/messy-unit.pas?raw";

export interface Sample {
  title: string;
  parser: ParserName;
  code: string;
}

/** The page opens on the first. */
export const SAMPLES: Sample[] = [
  { title: "A messy unit", parser: "pascal", code: messyUnit },
  { title: "Conditionals", parser: "pascal", code: conditionals },
  { title: "Generics", parser: "pascal", code: generics },
  { title: "Free Pascal", parser: "pascal", code: freePascal },
  { title: "Inno Setup", parser: "inno-setup", code: innoSetup },
];
