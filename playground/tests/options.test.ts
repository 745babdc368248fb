import { expect } from "vitest";
import { FIRST_SAMPLE, formatInNode } from "./support/plugin.js";
import { test } from "./support/test.js";

const PLUGINS = ["prettier-plugin-object-pascal"];

test("each control changes the output, and the .prettierrc gives the same", async ({
  playground,
}) => {
  const { page } = playground;
  const changes = [
    () => page.getByLabel("Print width").fill("50"),
    () => page.getByLabel("Tab width").fill("4"),
    () => page.getByLabel("Use tabs").check(),
    () => page.getByLabel("Line ends").selectOption("CRLF"),
    () => page.getByLabel("Name case").selectOption("Preserve"),
  ];
  let output = await playground.result();
  for (const change of changes) {
    const previous = output;
    await change();
    output = await playground.result();
    expect(output).not.toBe(previous);
  }

  await playground.show(".prettierrc");
  const config = JSON.parse(await playground.result());
  expect(config).toEqual({
    plugins: PLUGINS,
    printWidth: 50,
    tabWidth: 4,
    useTabs: true,
    endOfLine: "crlf",
    pascalNameCase: "preserve",
  });
  expect(output).toBe(await formatInNode(FIRST_SAMPLE, config));
});

test("the .prettierrc leaves out defaults, and needs no valid code", async ({ playground }) => {
  await playground.paste("begin then");
  await playground.show(".prettierrc");
  expect(JSON.parse(await playground.result())).toEqual({ plugins: PLUGINS });
});

test("a width that is not valid changes nothing", async ({ playground }) => {
  const width = playground.page.getByLabel("Print width");
  const output = await formatInNode(FIRST_SAMPLE);
  for (const value of ["", "0", "40.5", "99999"]) {
    await width.fill(value);
    expect(await playground.result()).toBe(output);
    expect(await width.inputValue()).toBe("80");
  }
});

test("the ruler of each side is at the print width", async ({ playground }) => {
  await playground.paste("Twenty := 'columns';");
  await playground.page.getByLabel("Print width").fill("20");
  await playground.settled();
  const distances = await playground.page.locator(".cm-content").evaluateAll((editors) =>
    editors.map((editor) => {
      const firstLine = new Range();
      firstLine.selectNodeContents(editor.querySelector(".cm-line")!);
      const ruler = parseFloat(getComputedStyle(editor).backgroundPositionX);
      return editor.getBoundingClientRect().left + ruler - firstLine.getBoundingClientRect().right;
    }),
  );
  expect(distances.map((distance) => Math.abs(distance) < 2)).toEqual([true, true]);
});
