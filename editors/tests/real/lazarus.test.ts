import { execFileSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import type { Desktop } from "../support/desktop.js";
import { EDITOR, Lazarus, PROJECT } from "../support/lazarus.js";
import { BROKEN, MESSY, SELECTION_TIDY, TIDY } from "../support/samples.js";

const FORMAT = "ctrl+shift+k";

let lazarus: Lazarus;
let desktop: Desktop;

beforeAll(async () => {
  lazarus = await Lazarus.build();
  desktop = lazarus.desktop;
});
afterEach(async ({ task }) => {
  if (task.result?.state === "fail") await desktop.screenshot(`failed-${task.id}`);
  await lazarus.close();
});
afterAll(() => lazarus?.remove());

const buffer = () => expect.poll(() => lazarus.buffer());
const messages = () => expect.poll(() => lazarus.messages());
const file = (name: string, encoding?: BufferEncoding) =>
  expect.poll(() => lazarus.file(name, encoding));

test("formats on save once the options say so, in the file's encoding and line ends", async () => {
  const windows = (text: string) => `{ Größe }\n${text}`.replaceAll("\n", "\r\n");
  await lazarus.open("main.pas", Buffer.from(`{%encoding CP1252}\r\n${windows(MESSY)}`, "latin1"));
  await lazarus.press("Down Return ctrl+s");
  await file("main.pas", "latin1").toBe(`{%encoding CP1252}\r\n\r\n${windows(MESSY)}`);

  await lazarus.press("ctrl+shift+o");
  await desktop.focus("IDE Options");
  await lazarus.type("prettier");
  // The dialog filters its pages once it is idle, and gives no sign of it.
  await setTimeout(3000);
  await lazarus.press("alt+f");
  await desktop.screenshot("lazarus-options");
  await lazarus.press("alt+o");
  await desktop.focus(EDITOR);

  await lazarus.press("BackSpace ctrl+s");
  await file("main.pas", "latin1").toBe(`{%encoding CP1252}\r\n${windows(TIDY)}`);
  await desktop.screenshot("lazarus-save");
});

test("on save, formats only the lines that differ from git's last commit", async () => {
  const { home } = lazarus;
  home.write({ [join(PROJECT, "tracked/main.pas")]: MESSY });
  const options = { ...home.options, cwd: join(home.path, PROJECT, "tracked") };
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Start"]])
    execFileSync("git", args, { ...options, stdio: "pipe" });

  const settings = { FormatOnSave: true, OnlyChangedLines: true };
  await lazarus.open("tracked/main.pas", MESSY.replace("A:=1", "A:=3"), settings);
  await lazarus.press("Down Down Down Down End Left 0 ctrl+s");
  await file("tracked/main.pas").toBe(MESSY.replace("A:=1", "A := 3").replace("B:=2", "B := 20"));
});

test("on save outside git, formats only the lines that were edited", async () => {
  await lazarus.open("main.pas", MESSY, { FormatOnSave: true, OnlyChangedLines: true });
  await lazarus.press("Down Down Down Down End Left 0 ctrl+s");
  await file("main.pas").toBe(MESSY.replace("B:=2", "B := 20"));
});

test("on save, leaves a project alone until it has a .prettierrc", async () => {
  await lazarus.open("other/main.pas", MESSY, { FormatOnSave: true, RequireConfig: true });
  await lazarus.press("Return ctrl+s");
  await file("other/main.pas").toBe(`\n${MESSY}`);
  lazarus.home.write({ [join(PROJECT, "other/.prettierrc")]: "{}" });
  await lazarus.press("Return ctrl+s");
  await file("other/main.pas").toBe(TIDY);
});

test("formats the buffer and not the file, as one step to undo", async () => {
  await lazarus.open("main.pas", MESSY);
  await lazarus.type("{ new }");
  await lazarus.press(`Return ${FORMAT}`);
  await buffer().toBe(`{ new }\n${TIDY}`.trimEnd());
  expect(lazarus.file("main.pas")).toBe(MESSY);
  await lazarus.press("ctrl+z");
  await buffer().toBe(`{ new }\n${MESSY}`.trimEnd());
});

test("keeps the caret and a bookmark with their code", async () => {
  await lazarus.open("main.pas", MESSY);
  await lazarus.press(`Down Down Down Down End Left ctrl+shift+1 ctrl+Home End ${FORMAT}`);
  await lazarus.type("x");
  await lazarus.press("ctrl+1");
  await lazarus.type("2");
  await buffer().toBe(TIDY.replace("Main;", "Main;x").replace("B := 2", "B := 22").trimEnd());
});

test("formats by the last item of the Source menu", async () => {
  await lazarus.open("main.pas", MESSY);
  await desktop.click("^Lazarus IDE", 222, 13);
  await lazarus.caughtUp();
  await desktop.screenshot("lazarus-menu");
  await desktop.click("^Lazarus IDE", 310, 377);
  await lazarus.caughtUp();
  await desktop.focus(EDITOR);
  await buffer().toBe(TIDY.trimEnd());
});

test("formats a unit that was never saved", async () => {
  await lazarus.open("main.pas", MESSY);
  // The other tab holds the unit of the new project that the IDE starts with.
  await desktop.click(EDITOR, 25, 42);
  await desktop.click(EDITOR, 500, 400);
  await lazarus.press("ctrl+a");
  await lazarus.type("begin A:=1 end.");
  await lazarus.press(FORMAT);
  await buffer().toBe("begin\n  A := 1\nend.");
});

test("formats only the selected lines", async () => {
  await lazarus.open("main.pas", MESSY);
  await lazarus.press(`Down Down Down Down shift+Down ${FORMAT} ctrl+s`);
  await file("main.pas").toBe(SELECTION_TIDY);
  await desktop.screenshot("lazarus-selection");
});

test("shows a syntax error in the Messages window, and saves the file as it is", async () => {
  await lazarus.open("main.pas", BROKEN, { FormatOnSave: true });
  await lazarus.press("Return ctrl+s");
  await file("main.pas").toBe(`\n${BROKEN}`);
  await desktop.window("^Messages$");
  await expect.poll(() => desktop.focusedTitle()).toBe(EDITOR);
  await desktop.screenshot("lazarus-error");
  await messages().toMatch(/^main\.pas\(4,\d+\) Error: Expected an expression/m);

  // Jump to Next Error. Letters of two bytes come before it on the line.
  await lazarus.press("ctrl+F8");
  await lazarus.type("1");
  await buffer().toBe(`\n${BROKEN}`.replace("+;", "+1;").trimEnd());
});

test("follows the project's configuration, and keeps blanks that end a line of a string", async () => {
  lazarus.home.write({ [join(PROJECT, "wide/.prettierrc")]: '{ "tabWidth": 4 }' });
  await lazarus.open("wide/main.pas", "begin\nS:='''\na  \n''';\nend.\n");
  await lazarus.press(`${FORMAT} ctrl+s`);
  await file("wide/main.pas").toMatch(/^begin\n {4}S :=[^]*a {2}\n/);
});

test("formats a file that is larger than a pipe", async () => {
  const lines = 20_000;
  await lazarus.open("large.pas", `begin\n${"A:=A+1;\n".repeat(lines)}end.\n`, {
    TimeoutSeconds: 100,
  });
  await lazarus.press(`${FORMAT} ctrl+s`);
  const expected = `begin\n${"  A := A + 1;\n".repeat(lines)}end.\n`;
  await expect.poll(() => lazarus.file("large.pas") === expected).toBe(true);
});

test.each([
  ["is missing", undefined, "was not found"],
  ["hangs", "echo begin; sleep 600", "did not finish in 2 s"],
  ["prints nothing", "cat >/dev/null", "did not say why"],
])("an executable that %s gets a message, and changes nothing", async (name, script, message) => {
  const Executable = join(lazarus.home.path, name);
  if (script) {
    lazarus.home.write({ [name]: `#!/bin/sh\n${script}\n` });
    chmodSync(Executable, 0o755);
  }
  await lazarus.open("main.pas", MESSY, { Executable, TimeoutSeconds: 2 });
  await lazarus.press(FORMAT);
  await messages().toContain(message);
  await buffer().toBe(MESSY.trimEnd());
});
