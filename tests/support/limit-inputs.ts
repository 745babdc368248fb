// The largest inputs of each shape that the docs promise to format.

const times = (count, part, separator = "\n") =>
  Array.from({ length: count }, (_, index) => part(index)).join(separator);

export const limitInputs: Record<string, () => string> = {
  "5,000 else-if links": () =>
    `begin\n${times(5000, (n) => `if A=${n} then B:=${n}`, " else ")};\nend.\n`,
  "a sum of 50,000 terms": () => `begin\nTotal:=${times(50_000, (n) => `A${n}`, "+")};\nend.\n`,
  "a table of 500,000 numbers": () =>
    `const Table:array[1..500000] of Integer=(${times(500_000, String, ",")});\nbegin end.\n`,
  "2,000 sibling conditionals": () =>
    `begin\n${times(2000, (n) => `{$IFDEF S${n}}\nif A>${n} then begin\n{$ELSE}\nif B>${n} then begin\n{$ENDIF}\nRun(${n}); end;`)}\nend.\n`,
  "40 nested conditionals": () =>
    `begin\n${times(40, (n) => `{$IFDEF N${n}}\nA:=${n};`)}\n${times(40, (n) => `{$ELSE}\nB:=${n};\n{$ENDIF}`)}\nend.\n`,
};
