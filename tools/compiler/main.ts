// npm run test:compiler
// Compiles real code before and after formatting, and requires the same bytes. The compiler shares none
// of the formatter's mistakes.
import { scratchFolder } from "./installation.js";
import { compareOwnSource } from "./own-source.js";
import { comparePackages } from "./packages.js";

const scratch = scratchFolder();
if (!(await comparePackages(scratch))) process.exitCode = 1;

const faults = compareOwnSource(scratch);
for (const fault of faults) console.error(`compiler: ${fault}`);
if (faults.length > 0) process.exitCode = 1;
else console.log("The compiler builds to the same executable after formatting.");
