import { expect } from "vitest";
import { FIRST_SAMPLE, formatInNode, readSample } from "./support/plugin.js";
import { test } from "./support/test.js";

test("opens on a messy sample, beside the plugin's output", async ({ playground }) => {
  expect(await playground.code()).toBe(FIRST_SAMPLE);
  const output = await playground.result();
  expect(output).toBe(await formatInNode(FIRST_SAMPLE));
  expect(output).not.toBe(FIRST_SAMPLE);
  expect(await playground.page.locator("#toast").innerText()).toBe("Output copied");
});

test("formats each sample as the plugin does, with no branch kept", async ({ playground }) => {
  for (const [title, file, parser] of [
    ["Conditionals", "conditionals.pas", "pascal"],
    ["Generics", "generics.pas", "pascal"],
    ["Inno Setup", "inno-setup.iss", "inno-setup"],
    ["Free Pascal", "free-pascal.pp", "pascal"],
  ]) {
    await playground.chooseSample(title);
    expect(await playground.result()).toBe(await formatInNode(readSample(file), { parser }));
    expect(await playground.page.locator("#remarks").innerText()).toBe("");
  }
});

test("formats as you type", async ({ playground }) => {
  await playground.input.press("ControlOrMeta+a");
  await playground.input.press("Delete");
  expect(await playground.status()).toMatch(/^Type or paste/);
  await playground.input.pressSequentially("X:=1;");
  expect(await playground.result()).toBe("X := 1;\n");
  await playground.input.pressSequentially("Y:=2");
  expect(await playground.result()).toBe("X := 1;\nY := 2\n");
  expect(await playground.status()).toBe("Formatted · 2 lines · LF");
  await playground.paste("X := 1;\n");
  expect(await playground.status()).toBe("Already formatted · 1 line · LF");
});

test("undo brings back the code that a sample replaced", async ({ playground }) => {
  await playground.paste("Mine:=1");
  await playground.chooseSample("Generics");
  await playground.input.press("ControlOrMeta+z");
  expect(await playground.result()).toBe("Mine := 1\n");
});

test("marks a syntax error where it is, until it is mended", async ({ playground }) => {
  const { page } = playground;
  await playground.paste("begin\r\n  Total := then;\r\nend.");
  expect(await playground.status()).toBe("Not formatted: see line 2 of the input.");
  expect(await page.locator(".cm-lintRange-error").allInnerTexts()).toEqual(["then"]);
  expect(await playground.button("Copy").isDisabled()).toBe(true);

  await playground.button(/^2:12 Expected .+ but found 'then'\.$/).click();
  await page.keyboard.press("Shift+End");
  await page.keyboard.type("1;");
  expect(await playground.result()).toBe("begin\n  Total := 1;\nend.\n");
  expect(await page.locator(".cm-lintRange-error, #remarks button").count()).toBe(0);
});

test("marks an error at the end of the text", async ({ playground }) => {
  await playground.paste("program P;\nbegin\nA;\n");
  await playground.settled();
  expect(await playground.page.locator("#remarks").innerText()).toMatch(/end of the file/);
  expect(await playground.page.locator(".cm-lintPoint-error, .cm-lintRange-error").count()).toBe(1);
});

test("counts an error's line from the top of an Inno Setup script", async ({ playground }) => {
  await playground.page.getByLabel("Language").selectOption("Inno Setup");
  await playground.paste("[Setup]\nAppName=X\n[Code]\nconst A = until;\n");
  await playground.settled();
  expect(await playground.page.locator("#remarks strong").innerText()).toBe("4:11");
  expect(await playground.page.locator(".cm-lintRange-error").innerText()).toBe("until");
});

test("an error's second place is a row to jump to", async ({ playground }) => {
  await playground.paste("begin\n  if Ready then\n    Start;\n  end;\n  Seal;\nend.");
  await playground.settled();
  expect(await playground.page.locator("#remarks strong").allInnerTexts()).toEqual(["2:16", "4:3"]);
  await playground.button(/^4:3 This 'end' has no 'begin'/).click();
  await playground.page.keyboard.type("{here}");
  expect(await playground.page.locator(".cm-line", { hasText: "{here}end;" }).count()).toBe(1);
});

test("says which conditional branch was kept as written", async ({ playground }) => {
  await playground.paste("begin\n{$IFDEF X}\nWeigh  Seal;\n{$ENDIF}\nend.");
  expect(await playground.result()).toContain("Weigh  Seal;");
  expect(await playground.button(/^3:8 Expected .* kept as written/).count()).toBe(1);
  expect(await playground.page.locator(".cm-lintRange-warning").innerText()).toBe("Seal");
});

test("stays usable while the worker is stuck, and then replaces it", async ({ playground }) => {
  const { page } = playground;
  await playground.settled();
  const [worker] = page.workers();
  await worker.evaluate(() => {
    self.onmessage = () => {
      for (;;);
    };
  });
  await playground.paste("A:=1;");
  await page.waitForFunction(
    () => getComputedStyle(document.querySelector("#status")!, "::after").visibility === "visible",
  );
  expect(await playground.button("Copy").isDisabled()).toBe(true);
  await playground.input.pressSequentially("B:=2;");
  expect(await playground.result()).toBe("A := 1;\nB := 2;\n");
  await expect.poll(() => page.workers()).not.toContain(worker);
});

test("never puts more than a small part of a large input in the page", async ({ playground }) => {
  const { page } = playground;
  const elements = await page.evaluateHandle(() => {
    const seen = { most: 0 };
    const count = () => (seen.most = Math.max(seen.most, document.querySelectorAll("*").length));
    new MutationObserver(count).observe(document.body, { childList: true, subtree: true });
    return seen;
  });
  const code = `begin\n${"Total:=Total+1;\n".repeat(12_000)}end.\n`;
  await playground.settled();
  await playground.show("Tree");
  await playground.paste(code);
  await page.getByRole("treeitem", { name: /^1 to 10000:/ }).click();
  await playground.show("Output");
  expect(await playground.result()).toBe(await formatInNode(code));
  expect(await elements.evaluate(({ most }) => most)).toBeLessThan(5000);
});
