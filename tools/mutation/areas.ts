/** Where faults are put, and the tests that should notice them, the likeliest first. */
export interface Area {
  sources: string[];
  tests: string[];
}

const SNAPSHOTS = "tests/format/snapshots.test.ts";
const WRAPPING = "tests/format/wrapping.test.ts";

export const AREAS: Record<string, Area> = {
  scanner: {
    sources: [
      "grammar/scan/*.ts",
      "grammar/tokens/{characters,directives,lexemes,multi-line-string}.ts",
    ],
    tests: ["tests/scanner/*.test.ts", SNAPSHOTS, "tests/{grammar,plugin}/*.test.ts"],
  },
  check: {
    sources: ["src/format/check/*.ts"],
    tests: [
      "tests/format/check*.test.ts",
      SNAPSHOTS,
      "tests/grammar/{dialects,inno-lines}.test.ts",
    ],
  },
  comments: {
    sources: ["src/format/comments/*.ts", "src/format/verbatim/moving.ts"],
    tests: ["tests/comments/*.test.ts", WRAPPING, SNAPSHOTS],
  },
  wrap: {
    sources: ["src/format/wrap/*.ts"],
    tests: [WRAPPING],
  },
  encodings: {
    sources: ["src/workspace/encoding/*.ts"],
    tests: ["tests/workspace/*encoding*.test.ts", "tests/command/init.test.ts"],
  },
  configuration: {
    sources: ["src/workspace/configuration/*.ts", "src/workspace/options.ts"],
    tests: [
      "tests/workspace/{editorconfig-rules,prettierrc,ignore-patterns}.test.ts",
      "tests/workspace/{configuration,ignore-files,like-prettier,pascal-encoding}.test.ts",
      "tests/command/{hints,init}.test.ts",
    ],
  },
  writing: {
    sources: ["src/workspace/{files,stored-file}.ts", "src/command/{batch,jobs/job}.ts"],
    tests: [
      "tests/workspace/{file-systems,writing}.test.ts",
      "tests/workspace/{double-byte-encodings,encodings}.test.ts",
      "tests/command/{modes,cache,chosen-lines,lint,workers}.test.ts",
    ],
  },
  server: {
    sources: ["src/server/*.ts"],
    tests: [
      "tests/server/{reader,edits,stored-document}.test.ts",
      "tests/server/*.test.ts",
      "tests/workspace/pascal-encoding.test.ts",
    ],
  },
};
