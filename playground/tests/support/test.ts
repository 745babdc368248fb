import { chromium, type Page } from "playwright-core";
import { test as base, expect, inject } from "vitest";
import { Playground } from "./playground.js";

export const ADDRESS = inject("address");

const VIEWPORT = { width: 1280, height: 800 };

/** Every test also fails on an uncaught error, or on a request for anything but the page. */
export const test = base.extend<{ page: Page; playground: Playground }>({
  // All tests share one window, as opening one takes longer than most tests. The page stores nothing.
  page: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from the pattern.
    async ({}, use) => {
      const args = ["--disable-gpu", "--disable-quic"];
      const browser = await chromium.launch({ executablePath: inject("chromium"), args });
      const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
      page.setDefaultTimeout(90_000);
      await use(page);
      await browser.close();
    },
    { scope: "worker" },
  ],

  playground: async ({ page }, use) => {
    await page.setViewportSize(VIEWPORT);
    await page.emulateMedia({ colorScheme: "light" });
    await page.context().setOffline(false);
    const problems = recordProblems(page);
    const playground = new Playground(page);
    await playground.load(ADDRESS);
    await use(playground);
    for (const event of ["pageerror", "request"]) page.removeAllListeners(event);
    expect(problems).toEqual([]);
  },
});

function recordProblems(page: Page) {
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(String(error)));
  page.on("request", (request) => {
    const url = request.url();
    if (url !== ADDRESS && !url.startsWith("blob:")) problems.push(url);
  });
  return problems;
}
