import fc from "fast-check";
import { expect, test } from "vitest";
import { DEFAULT_STYLE } from "../../src/format/format-code.js";
import { format } from "../../src/format/format.js";
import { warningsIn } from "../../src/format/kept-branches.js";
import { Refusal } from "../../src/format/refusal.js";
import { propertySettings } from "../support/property-settings.js";

const PIECES = [
  ..."begin|end|end;|end.|try|finally|except|repeat|until Done|case Bay of|else|asm".split("|"),
  ..."(|)|[|]|;|,|:|=|1:|Start|Start;|if Ready then|const|var|type|private|record".split("|"),
  ..."TBay = class|TBay = type helper|procedure Load;|program P;|implementation".split("|"),
  ...["{$IFDEF A} begin {$ENDIF}", "{$IFDEF B} end; {$ELSE} ) {$ENDIF}", "{$I x.inc}", "\x1b[0m"],
];
const gap = fc.constantFrom(" ", "\n", "\n  ", "\n    ", "\n\t");
const texts = fc
  .array(fc.tuple(gap, fc.constantFrom(...PIECES)), { maxLength: 12 })
  .map((pairs) => pairs.flat().join(""));

function messagesFor(text) {
  try {
    return warningsIn(format(text, "pascal", DEFAULT_STYLE));
  } catch (error) {
    expect(error).toBeInstanceOf(Refusal);
    return [{ ...error.loc.start, message: error.reason, related: error.related }];
  }
}

test("any jumble of blocks gets messages whose places are in the text", () => {
  fc.assert(
    fc.property(texts, (text) => {
      const lines = text.split("\n");
      const all = messagesFor(text).flatMap((first) => [first, first.related ?? first]);
      for (const { message, line, column } of all) {
        expect(message).not.toMatch(/undefined|NaN|formatter's fault/);
        expect(column).toBeLessThanOrEqual(lines[line - 1].length + 1);
      }
    }),
    propertySettings(1000),
  );
});
