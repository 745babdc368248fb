export const HELP = `Usage: prettier-pascal [options] FILE|FOLDER|GLOB...
       prettier-pascal [options] - [--stdin-filepath PATH]
       prettier-pascal --init
       prettier-pascal --lsp
       prettier-pascal --merge BASE OURS THEIRS PATH

Formats Object Pascal and Inno Setup scripts, and keeps each file's encoding.
By default it prints the formatted code and changes no file.

Setting up:
  --init                    Write .prettierrc and .prettierignore for the
                            project in the working folder.
  --lsp                     Run as an editor's language server, on standard
                            input and output.
  --merge BASE OURS THEIRS PATH
                            Run as git's merge driver, for %O %A %B %P.

Output:
  -w, --write               Format files in place.
  -c, --check               Report the files that are not formatted.
  -l, --list-different      Print only their names.
  --diff                    Show what would change.
  -q, --quiet               Leave out progress, warnings, the summary and the
                            names of the files that were written.

Conventions:
  --lint                    Report names and members' order that go against
                            the style guides. Changes no file.
  --strict                  With --lint, run the strict rules too.
  --rule ID, --no-rule ID   With --lint, add or drop one rule. May be repeated.
  --output-format text|sarif
                            With --lint, the form of the reports.

Only some lines:
  --changed-since REVISION  Format only the code on lines that differ from this
                            git revision, and new files whole. "main..." is
                            the commit where this branch left main.
  --lines FIRST:LAST        Format only the code on these lines of one file.
                            May be repeated.

Cache:
  --cache                   Skip the work on files that have not changed.
  --cache-location PATH     Keep the cache in this file.
  --cache-strategy content|metadata
                            Default: content, which compares the files' bytes.

Input:
  -                         Read standard input.
  --stdin-filepath PATH     Read standard input, as if it were this file.
  --encoding NAME           For files that are neither UTF-8 nor UTF-16. Only
                            double-byte ones need it: shift_jis, gbk, big5.
                            In .prettierrc it is pascalEncoding.

Style:
  --print-width N           The width at which lines wrap. Default: 80.
  --tab-width N             The width of one level of indentation. Default: 2.
  --use-tabs, --no-use-tabs Whether to indent with tabs. Default: no.
  --end-of-line auto|lf|crlf|cr
                            Default: auto, which keeps each file's own.
  --pascal-name-case declared|preserve
                            Default: declared, which spells names as declared.

Pragmas:
  --require-pragma          Format only files that open with { @format }.
  --insert-pragma           Put that comment at the top of each file.
  --check-ignore-pragma     Skip files that open with { @noformat }.

Configuration:
  --config PATH             Use this file in place of the nearest .prettierrc.
  --no-config               Read neither .prettierrc nor .editorconfig.
  --require-config          Leave alone files that have no .prettierrc.
  --no-editorconfig         Do not read .editorconfig.
  --ignore-path PATH        Use this file in place of every .gitignore and
                            .prettierignore. May be repeated.

  -h, --help                Show this text.
  -v, --version             Show the version.

Exit codes: 0 clean, 1 differences under --check or --list-different, or
reports under --lint, 2 errors.
`;
