// Files in which each of many branches needs a search of its own.

const times = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join("\n");
const program = (code) => `program P;\nbegin\n${code}\nend.\n`;
const unit = (code) => `unit U;\ninterface\nimplementation\n${code}\nend.\n`;
const sideBySide = (count, code) => times(count, (n) => `{$IFDEF S${n}} ${code(n)} {$ENDIF}`);
const chain = (count, code) =>
  `${times(count, (n) => `{$${n > 0 ? "ELSEIF" : "IF"} DEFINED(S${n})} ${code(n)}`)}\n{$IFEND}`;

const sound = (text: (count: number) => string) => ({ text, parses: true });
const broken = (text: (count: number) => string) => ({ text, parses: false });

export const manyBranches = {
  "values of one assignment": sound((count) =>
    program(`Name :=\n${sideBySide(count, (n) => `'v${n}'`)};`),
  ),
  "bodies of one routine": sound((count) =>
    unit(`procedure P;\n${sideBySide(count, (n) => `begin Run(${n}) end;`)}`),
  ),
  "headings of one routine": sound((count) =>
    unit(`${sideBySide(count, (n) => `procedure P(A${n}: Byte);`)}\nbegin Run end;`),
  ),
  "pairs of values": sound((count) =>
    unit(
      times(count / 2, (n) => `const N${n} = {$IFDEF A${n}} 1 {$ENDIF} {$IFDEF B${n}} 2 {$ENDIF};`),
    ),
  ),
  "pairs of terms of a sum": sound((count) =>
    program(
      `Sum := ${times(count / 2, (n) => `{$IFDEF A${n}} 1 {$ENDIF} {$IFDEF B${n}} 2 {$ENDIF} +`)} 0`,
    ),
  ),
  "a chain of declarations": sound((count) => unit(chain(count, (n) => `const Size = ${n};`))),
  "prose between statements": broken((count) =>
    program(times(count, (n) => `Run(${n}); {$IFDEF OLD} not yet written {$ENDIF}`)),
  ),
  "prose or a statement": broken((count) =>
    program(times(count, (n) => `{$IFDEF S${n}} not yet written {$ELSE} Run(${n}); {$ENDIF}`)),
  ),
  "prose or an item of a list": broken((count) =>
    program(
      `Run(${times(count, (n) => `{$IFDEF S${n}} not yet written {$ELSE} ${n}, {$ENDIF}`)} 0)`,
    ),
  ),
  "a chain of prose": broken((count) => program(chain(count, () => "not yet written"))),
  "broken routines": broken((count) =>
    unit(sideBySide(count, (n) => `procedure Q${n}; begin Count := ; end;`)),
  ),
};
