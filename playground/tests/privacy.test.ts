import { expect } from "vitest";
import { ADDRESS, test } from "./support/test.js";

const MARKUP = "<img src=x class=injected><b class=injected>";

test("makes no request once it has loaded", async ({ playground }) => {
  const { page } = playground;
  const requests: string[] = [];
  await playground.settled();
  page.on("request", (request) => requests.push(request.url()));
  await page.context().setOffline(true);
  await playground.chooseSample("Inno Setup");
  for (const pane of ["Diff", "Tree", "Breaks", ".prettierrc", "Output"])
    await playground.show(pane);
  await playground.shareLink();
  expect(await playground.result()).toContain("procedure InitializeWizard;\nbegin\n");
  expect(requests).toEqual([]);
});

test("the browser lets neither the page nor the worker send anything", async ({ playground }) => {
  const tryOwnServer = (address: string) =>
    fetch(address).then(
      () => "sent",
      () => "refused",
    );
  await playground.settled();
  expect(await playground.page.evaluate(tryOwnServer, ADDRESS)).toBe("refused");
  expect(await playground.page.workers()[0].evaluate(tryOwnServer, ADDRESS)).toBe("refused");
});

test("never treats code or a file's name as HTML", async ({ playground }) => {
  const { page } = playground;
  await playground.openFile(`${MARKUP}.pas`, Buffer.from("AB\0"));
  expect(await playground.notice()).toContain(MARKUP);

  await playground.paste(`S:='${MARKUP}';`);
  for (const pane of ["Output", "Diff", "Tree", "Breaks"]) {
    await playground.show(pane);
    expect(await page.getByRole("tabpanel").innerText()).toContain(MARKUP);
    expect(await page.locator(".injected").count()).toBe(0);
  }

  await playground.paste(`begin ${MARKUP}`);
  await playground.settled();
  expect(await page.locator("#remarks").innerText()).toContain("found '<'");
  expect(await page.locator(".injected").count()).toBe(0);
});
