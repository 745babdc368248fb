import type { Page } from "playwright-core";
import { expect } from "vitest";
import { RULES } from "../../src/format/explain.js";
import { test } from "./support/test.js";

const CALL = "Dispatch(Parcel, Carrier, Destination, Deadline);";

/** From the top, each line of code and each note's rule. */
async function rows(page: Page) {
  const elements = page.locator("#viewer").locator(".cm-line, .break-note .rule");
  return (await elements.allTextContents()).filter((text) => text !== "");
}

test("a note at each break names its rule, and follows the options", async ({ playground }) => {
  const { page } = playground;
  await playground.paste(`begin ${CALL} Colour := Parse(Section, Name, DefaultColour); end.`);
  await page.getByLabel("Print width").fill("42");
  await playground.show("Breaks");
  expect(await rows(page)).toEqual([
    "begin",
    "  Dispatch(Parcel, Carrier, Destination,",
    "fill",
    "    Deadline);",
    "  Colour :=",
    "keep-whole (BeforeValue)",
    "    Parse(Section, Name, DefaultColour);",
    "end.",
  ]);
  expect(await page.getByRole("note").locator(".reason").allInnerTexts()).toEqual([
    RULES.fill,
    RULES["keep-whole"],
  ]);

  await page.getByLabel("Print width").fill("80");
  await playground.settled();
  expect(await page.getByRole("note").count()).toBe(0);
});

test("a run of breaks by one rule has its sentence once, with code marked", async ({
  playground,
}) => {
  await playground.paste("uses A, B,\nC, D,\nE, F;");
  await playground.show("Breaks");
  const reasons = playground.page.getByRole("note").locator(".reason");
  expect(await reasons.allInnerTexts()).toEqual([RULES["uses-row"].replaceAll("`", ""), ""]);
  expect(await reasons.locator("code").allInnerTexts()).toEqual(["uses"]);
});

test("notes stand at the right lines in each [Code] section, with CRLF", async ({ playground }) => {
  const { page } = playground;
  const section = `[Code]\nprocedure P; begin ${CALL} end;\n`;
  const script = `[Setup]\nAppName=Depot\n${section}[Files]\n${section}`;
  await playground.openFile("depot.iss", Buffer.from(script.replaceAll("\n", "\r\n")));
  await page.getByLabel("Print width").fill("42");
  await playground.show("Breaks");
  const shown = await rows(page);
  expect(shown.filter((_, index) => shown[index - 1] === "fill")).toEqual([
    "    Deadline);",
    "    Deadline);",
  ]);
});

test("Copy gives the notes as comments, and the other panes have none", async ({ playground }) => {
  const { page } = playground;
  const [above, below] = ["Dispatch(Parcel, Carrier, Destination,\n", "  Deadline);\n"];
  await playground.paste(CALL);
  await page.getByLabel("Print width").fill("40");
  await playground.show("Breaks");
  expect(await playground.result()).toBe(`${above}  // fill: ${RULES.fill}\n${below}`);

  await playground.show("Output");
  expect(await playground.result()).toBe(above + below);
  expect(await page.getByRole("note").count()).toBe(0);
});

test("only the notes in sight are in the page", async ({ playground }) => {
  await playground.paste(`const Sizes: TSizes = (\n${"1, 2,\n".repeat(5000)}0);`);
  await playground.show("Breaks");
  const count = await playground.page.getByRole("note").count();
  expect(count).toBeGreaterThan(0);
  expect(count).toBeLessThan(500);
});
