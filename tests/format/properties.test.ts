// Seeded and quick. For a longer search: PROPERTY_RUNS=50000 PROPERTY_SEED=7 npx vitest run properties
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Role } from "../../grammar/tokens/token.js";
import * as T from "../../grammar/tokens/vocabulary.js";
import { DEFAULT_STYLE } from "../../src/format/format-code.js";
import { format } from "../../src/format/format.js";
import { Flag } from "../../src/format/gaps/marks.js";
import { Refusal } from "../../src/format/refusal.js";
import { lineBefore, widthOf } from "../../src/text/columns.js";
import { propertySettings } from "../support/property-settings.js";
import { anyStyle, essence, expectSafeAndStable, run } from "../support/stability.js";
import { snapshots } from "../support/snapshots.js";

const settings = propertySettings(1500);
const fewerRuns = { ...settings, numRuns: Math.ceil(settings.numRuns / 3) };
const NO_TIMEOUT = 0;
const isDot = (token) => token.tokenType === T.Dot;

const languageOf = (name) => (name.endsWith(".iss") ? "inno-setup" : "pascal");

const samples = snapshots
  .filter(({ name }) => languageOf(name) === "pascal")
  .map(({ name, input }) => {
    const { source, marks } = format(input, "pascal", DEFAULT_STYLE).pieces[0].code;
    const { text, tokens } = source;
    const isKept = (token) =>
      token.inAssembler ||
      source.unparsed.some(({ after, before }) => token.index > after && token.index <= before);
    // Nothing may come between the halves of `>=`, or after the dot of `1.ToString`.
    // Only what follows it tells the character `^{` from a caret and a comment.
    const isJoined = (token) =>
      token.touchesPrevious && /(?:>|\d\.|\^\{)$/.test(text.slice(0, token.startOffset).slice(-2));
    const isFinalDot = (token) =>
      token.tokenType === T.Dot && tokens[token.index - 1].key === "end";
    const isFree = (token) =>
      token.tokenType !== T.EndOfText && token.index > 0 && !isFinalDot(token);
    const gaps = tokens.filter((token) => isFree(token) && !isKept(token) && !isJoined(token));
    return { name, text, tokens, gaps, marks, [fc.toStringMethod]: () => name };
  });

const sample = fc.constantFrom(...samples.filter(({ gaps }) => gaps.length > 0));

const TRIVIA = {
  "line break": "\n",
  "brace comment": " {note} ",
  "star comment": " (* note *)",
  "marker comment": " {%H-}",
  "line comment": " // note\n",
  "comment on its own line": "\n// note\n",
  "comment that is continued": " // note\n          // more\n",
  "commented-out statement": "\n//if Busy then\n//  Wait;\n",
  "comment between blank lines": "\n\n{ note }\n\n",
  "multi-line comment": "\n  { one\n    two } ",
  directive: "{$R+}",
  "directive on its own line": "\n{$R+}\n",
  "paragraph of comments": "\n\n// one\n\n// two\n\n",
  region: "\n{$REGION 'A'}\n",
  "region's end": "\n{$ENDREGION}\n",
  "one-line conditional": " {$IFDEF Probe} {$R+} {$ELSE} {$R-} {$ENDIF} ",
  "conditional on its own lines": "\n{$IFDEF Probe}\n{$R+}\n{$ELSE}\n{$R-}\n{$ENDIF}\n",
};

const BREAKS = ["\n", "\n", "\n", "\n ", "\n  ", "\n    ", "\n      ", "\n\t", "\n\t\t", "\n\n  "];

/** Each edit is a token and what goes before and after it. */
function edit(text, edits) {
  let result = text;
  const unique = new Map(edits.map((each) => [each[0], each]));
  for (const [token, before, after = ""] of [...unique.values()].sort(
    ([a], [b]) => b.index - a.index,
  )) {
    result =
      result.slice(0, token.startOffset) + before + token.image + after + result.slice(token.end);
  }
  return result;
}

describe("at every gap of every snapshot", () => {
  const STRIDE = 7;
  const atEveryGap = (editOf) => {
    for (const { text, gaps } of samples) {
      for (let phase = 0; phase < STRIDE; phase++) {
        const edits = gaps.filter((_, index) => index % STRIDE === phase).flatMap(editOf);
        expectSafeAndStable(edit(text, edits), { printWidth: phase % 2 === 0 ? 80 : 40 });
      }
    }
  };

  test.each(Object.entries(TRIVIA))("a %s survives in place", (_, trivia) => {
    atEveryGap((token) => [[token, trivia]]);
  });

  test("a conditional around the token survives in place", () => {
    const isPlain = (token) =>
      token.role === Role.Code &&
      token.tokenType !== T.End &&
      token.tokenType !== T.Asm &&
      token.image !== "^{" &&
      token.tokenType !== T.Greater;
    atEveryGap((token) =>
      isPlain(token) ? [[token, "{$IFDEF Probe}", `{$ELSE} ${token.image} {$ENDIF}`]] : [],
    );
  });
});

test(
  "any mix of comments, directives and line breaks is safe and stable at any width",
  { timeout: NO_TIMEOUT },
  () => {
    const insertion = fc.tuple(
      fc.nat(),
      fc.array(fc.constantFrom(...Object.values(TRIVIA), "\n\n"), {
        minLength: 1,
        maxLength: 3,
      }),
    );
    const property = fc.property(
      sample,
      fc.array(insertion, { maxLength: 12 }),
      anyStyle(200),
      ({ text, gaps }, insertions, style) => {
        const edits = insertions.map(([place, parts]) => [
          gaps[place % gaps.length],
          parts.join(""),
        ]);
        expectSafeAndStable(edit(text, edits), style);
      },
    );
    fc.assert(property, settings);
  },
);

test(
  "line breaks in any share of the gaps, with any indent or a blank line, are stable at any width",
  { timeout: NO_TIMEOUT },
  () => {
    const property = fc.property(
      sample,
      fc.integer({ min: 1, max: 10 }),
      fc.infiniteStream(fc.nat(9)),
      anyStyle(100),
      ({ text, gaps }, tenths, numbers, style) => {
        const next = () => numbers.next().value;
        const edits = gaps.filter(() => next() < tenths).map((token) => [token, BREAKS[next()]]);
        expectSafeAndStable(edit(text, edits), style);
      },
    );
    fc.assert(property, { ...settings, endOnFailure: true });
  },
);

test("a line break before any dot, with any indent, is stable", { timeout: NO_TIMEOUT }, () => {
  const isDot = (token) => token.tokenType === T.Dot;
  const property = fc.property(
    fc.constantFrom(...samples.filter(({ gaps }) => gaps.filter(isDot).length > 5)),
    fc.infiniteStream(fc.nat(BREAKS.length + 2)),
    anyStyle(100),
    ({ text, gaps }, numbers, style) => {
      const edits = gaps.filter(isDot).map((dot) => [dot, BREAKS[numbers.next().value] ?? ""]);
      expectSafeAndStable(edit(text, edits), style);
    },
  );
  fc.assert(property, { ...fewerRuns, endOnFailure: true });
});

test(
  "conditionals around statements and declarations, and directives that name them, are stable",
  { timeout: NO_TIMEOUT },
  () => {
    const SPACES = [" ", " ", " ", " ", "", "\n", "\n", "\n\n", " { note } ", " // note\n"];
    const property = fc.property(
      sample,
      fc.infiniteStream(fc.nat(9)),
      anyStyle(100),
      ({ text, tokens, gaps, marks }, numbers, style) => {
        const next = () => numbers.next().value;
        const space = () => SPACES[next()];
        const free = new Set(gaps);
        const edits = [];
        for (const first of gaps) {
          const item = tokens.slice(first.index, marks.itemEnds[first.index] + 1);
          const isPlain = item.every((token) => free.has(token) && token.role === Role.Code);
          if (item.length < 2 || !isPlain || item.at(-1).tokenType !== T.Semicolon) continue;
          if (first.index <= (edits.at(-1)?.[0].index ?? 0) || next() < 7) continue;
          const naming = next() < 3 ? `${space()}{$EXTERNALSYM ${first.key}}` : "";
          edits.push([first, `${space()}{$IFDEF Probe}${space()}`]);
          edits.push([item.at(-1), "", `${naming}${space()}{$ENDIF}${space()}`]);
        }
        expectSafeAndStable(edit(text, edits), style);
      },
    );
    fc.assert(property, { ...fewerRuns, endOnFailure: true });
  },
);

test("comments in columns beside any lines are stable", { timeout: NO_TIMEOUT }, () => {
  const COMMENTS = [
    "// note",
    "{ 備考 }",
    "{ one } // two",
    "// note\n@// more",
    "{ one\n@  two }",
  ];
  const property = fc.property(
    sample,
    fc.infiniteStream(fc.nat(9)),
    anyStyle(100),
    ({ text, tokens, gaps }, numbers, style) => {
      const next = () => numbers.next().value;
      const withComment = (token) => {
        const code = lineBefore(text, token) + token.image;
        const column = Math.max(widthOf(code) + 1, next() < 8 ? 48 : 30);
        const comment = COMMENTS[next() % COMMENTS.length].replace("@", " ".repeat(column));
        return [token, "", " ".repeat(column - widthOf(code)) + comment];
      };
      const endsLine = ({ index, role, spansLines }) =>
        role === Role.Code && !spansLines && tokens[index + 1].breaksBefore > 0;
      const edits = gaps.filter((token) => endsLine(token) && next() < 6).map(withComment);
      expectSafeAndStable(edit(text, edits), style);
    },
  );
  fc.assert(property, { ...fewerRuns, endOnFailure: true });
});

test("any width from 1 to 200 is safe and stable", { timeout: NO_TIMEOUT }, () => {
  const property = fc.property(
    fc.constantFrom(...snapshots),
    anyStyle(200),
    ({ name, input }, style) => {
      expectSafeAndStable(input, style, languageOf(name));
    },
  );
  fc.assert(property, settings);
});

test(
  "indentation, spacing and the case of reserved words make no difference",
  { timeout: NO_TIMEOUT },
  () => {
    const unkept = samples.filter(
      ({ text }) => !/prettier-ignore|pasfmt off|format=off|\{\(\*\}/.test(text),
    );
    const property = fc.property(
      fc.constantFrom(...unkept),
      fc.infiniteStream(fc.nat(5)),
      ({ text, tokens, gaps, marks }, numbers) => {
        const next = () => numbers.next().value;
        // A comment's column counts, against the comment above it and the keyword below.
        const movesComment = ({ index }) => {
          let last = index;
          while (tokens[last + 1]?.breaksBefore === 0) last++;
          return tokens.slice(index - 1, last + 1).some(({ role }) => role !== Role.Code);
        };
        // So does a cell's.
        const lineOf = (token) => token.startOffset - lineBefore(text, token).length;
        const values = tokens.filter(({ index }) => marks.has(index, Flag.StartsTableValue));
        const rows = new Set(values.map(lineOf));
        let scrambled = text;
        for (const token of gaps.toReversed()) {
          const previous = tokens[token.index - 1];
          if (token.spansLines || previous.inAssembler || movesComment(token)) continue;
          if (marks.has(token.index, Flag.KeepsText | Flag.KeepsGap)) continue;
          if (rows.has(lineOf(token))) continue;
          // And a link's, against the link above.
          if (token.breaksBefore > 0 && [token, previous].some(isDot)) continue;
          const isReserved =
            token.key !== "" &&
            T.wordTypes.get(token.key) === token.tokenType &&
            !token.tokenType.CATEGORIES.includes(T.Identifier);
          const image =
            isReserved && token.key !== "in" && next() < 3
              ? token.image.toUpperCase()
              : token.image;
          let gap = text.slice(previous.end, token.startOffset);
          if (token.breaksBefore > 0) gap = gap.replace(/[^\n]*$/, " ".repeat(next()));
          else if (gap !== "") gap = [" ", "\t", "   "][next() % 3];
          scrambled = scrambled.slice(0, previous.end) + gap + image + scrambled.slice(token.end);
        }
        expect(run(scrambled)).toBe(run(text));
      },
    );
    fc.assert(property, { ...fewerRuns, endOnFailure: true });
  },
);

test(
  "truncated or mutated input is formatted, or refused with a position",
  { timeout: NO_TIMEOUT },
  () => {
    const junk = fc.constantFrom(
      "",
      "'",
      "{",
      "}",
      "(*",
      "(",
      ")",
      "[",
      ";",
      ".",
      "^",
      "<",
      ">",
      "#",
      "&",
      " end ",
      " begin ",
      " asm ",
      " else ",
      "{$ELSE}",
      "{$ENDIF}",
      "{$IFDEF A}",
      "{$I a}",
      "\n",
      "\0",
    );
    const mutation = fc.tuple(fc.nat(), fc.nat(12), junk);
    const cut = fc.option(fc.nat(), { freq: 2 });
    const property = fc.property(
      fc.constantFrom(...snapshots),
      fc.array(mutation, { maxLength: 3 }),
      cut,
      ({ name, input }, mutations, end) => {
        let text = end === null ? input : input.slice(0, end % input.length);
        for (const [place, length, inserted] of mutations) {
          const at = place % (text.length + 1);
          text = text.slice(0, at) + inserted + text.slice(at + length);
        }
        let output;
        try {
          output = run(text, {}, languageOf(name));
        } catch (error) {
          expect(error).toBeInstanceOf(Refusal);
          expect(error.message, text).not.toContain("formatter's fault");
          expect(error.loc.start.line).toBeLessThanOrEqual(text.split(/\r\n?|\n/).length);
          expect(error.loc.start.column).toBeGreaterThan(0);
          return;
        }
        expect(essence(output)).toBe(essence(text));
      },
    );
    fc.assert(property, { ...settings, numRuns: settings.numRuns * 2 });
  },
);

test("a conditional whose branches touch their directives is stable at every width", () => {
  const input =
    "begin {$R+} {$Q+} {$B-} {$H+} Session:={$IFDEF Generics}Sessions[Index]{$ELSE}TSession(Sessions[Index]){$ENDIF} end.";
  for (let printWidth = 1; printWidth <= 120; printWidth++)
    expectSafeAndStable(input, { printWidth });
});
