import { applyPatch } from "diff";
import { expect } from "vitest";
import { FIRST_SAMPLE, formatInNode } from "./support/plugin.js";
import { test } from "./support/test.js";

test("the diff turns the input into the output", async ({ playground }) => {
  const { page } = playground;
  await playground.show("Diff");
  const output = await formatInNode(FIRST_SAMPLE);
  expect(applyPatch(FIRST_SAMPLE, await playground.result())).toBe(output);

  await playground.paste("A := 1;\nB:=2;\n");
  await playground.settled();
  expect(await page.locator(".diff-removed").allInnerTexts()).toEqual(["-B:=2;"]);
  expect(await page.locator(".diff-added").allInnerTexts()).toEqual(["+B := 2;"]);

  await playground.paste(output);
  expect(await playground.result()).toBe("No lines differ.\n");
});

test("choosing a node of the tree selects its source", async ({ playground }) => {
  await playground.openFile("crlf.pas", Buffer.from("begin\r\n// é\r\nA:=B  +  C;\r\nend.\r\n"));
  await playground.show("Tree");
  await playground.page.getByRole("treeitem", { name: /binary/ }).click();
  expect(await playground.selectedCode()).toBe("B  +  C");
});

test("the tree has a root for each view of each [Code] section", async ({ playground }) => {
  const { page } = playground;
  await page.getByLabel("Language").selectOption("Inno Setup");
  await playground.paste(
    "[Code]\nconst A=1;\n[Files]\n[Code]\n#ifdef X\nconst B=2;\n#else\nconst C=3;\n#endif\n",
  );
  await playground.show("Tree");
  const roots = page.getByRole("treeitem", { level: 1 });
  expect(await roots.locator(".field").allInnerTexts()).toEqual([
    "section 1, view 1 of 1:",
    "section 2, view 1 of 2:",
    "section 2, view 2 of 2:",
  ]);
  await roots.last().click();
  expect(await playground.selectedCode()).toBe("const C=3;");
});

test("the tree works by keyboard, and stays as it was folded", async ({ playground }) => {
  const { page } = playground;
  const tree = page.getByRole("tree");
  const chosen = page.getByRole("treeitem", { selected: true });
  await playground.show("Tree");
  for (const key of ["ArrowDown", "ArrowRight", "ArrowLeft"]) await tree.press(key);
  expect(await chosen.getAttribute("aria-expanded")).toBe("false");
  expect(await playground.selectedCode()).toBe("UNIT Orchard.Harvest;");

  await playground.paste("program Other; begin end.");
  await playground.settled();
  expect(await chosen.innerText()).toMatch(/heading program Other;$/);
  for (const key of ["Enter", "ArrowDown"]) await tree.press(key);
  expect(await playground.selectedCode()).toBe("program");
});
