/** Where faults are put, and the tests that should notice them, the likeliest first. */
export interface Area {
  sources: string[];
  tests: string[];
}

const SNAPSHOTS = "tests/format/snapshots.test.ts";

export const AREAS: Record<string, Area> = {
  scanner: {
    sources: ["grammar/scan/*.ts", "grammar/tokens/{characters,directives,lexemes}.ts"],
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
    tests: ["tests/comments/*.test.ts", SNAPSHOTS, "tests/repository/docs.test.ts"],
  },
  wrap: {
    sources: ["src/format/wrap/*.ts"],
    tests: ["tests/format/wrapping.test.ts"],
  },
  encodings: {
    sources: ["src/workspace/encoding/*.ts"],
    tests: ["tests/workspace/*{encoding,code-page}*.test.ts"],
  },
  configuration: {
    sources: ["src/workspace/configuration/*.ts", "src/workspace/options.ts"],
    tests: ["tests/workspace/{editorconfig,prettierrc,configuration,ignore-files}.test.ts"],
  },
  writing: {
    sources: ["src/workspace/{files,stored-file}.ts", "src/command/{job,batch}.ts"],
    tests: ["tests/workspace/{writing,encodings}.test.ts", "tests/command/modes.test.ts"],
  },
  server: {
    sources: ["src/server/*.ts"],
    tests: ["tests/server/*.test.ts"],
  },
};
