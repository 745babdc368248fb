// The playground's one file, opened from the disk.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { findChromium } from "../../../playground/tests/support/chromium.js";
import { Playground } from "../../../playground/tests/support/playground.js";
import { folderWith, MESSY, TIDY } from "../../command/support.js";
import { released } from "./support.js";

const PAGE = readFileSync(released("playground"), "utf8");
const NAME = "Größe #1/play ground.html";
const ADDRESS = pathToFileURL(folderWith({ [NAME]: PAGE }).path(NAME)).href;

const problems = [];
let browser, playground;

beforeAll(async () => {
  const args = ["--disable-gpu", "--disable-quic"];
  browser = await chromium.launch({ executablePath: findChromium(), args });
  const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  page.setDefaultTimeout(90_000);
  page.on("pageerror", (error) => problems.push(String(error)));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => {
    if (request.url() !== ADDRESS && !request.url().startsWith("blob:"))
      problems.push(request.url());
  });
  playground = new Playground(page);
});
afterEach(() => expect(problems.splice(0)).toEqual([]));
afterAll(() => browser?.close());

test("it formats in a worker, and shares a link that opens again", async () => {
  await playground.load(ADDRESS);
  await playground.paste(MESSY);
  expect(await playground.result()).toBe(TIDY);
  expect(playground.page.workers()).toHaveLength(1);

  const link = await playground.shareLink();
  expect(link.startsWith(`${ADDRESS}#v1/`)).toBe(true);
  await playground.load(link);
  await playground.leftSample();
  expect(await playground.code()).toBe(MESSY);

  await playground.paste("A:=1");
  expect(await playground.result()).toBe("A := 1\n");
  expect(playground.page.url()).toBe(ADDRESS);
});

test("it opens the end of a link that was made elsewhere", async () => {
  const data = deflateSync(JSON.stringify({ code: MESSY, options: { useTabs: true } }));
  await playground.load(`${ADDRESS}#v1/${data.toString("base64url")}`);
  await playground.leftSample();
  expect(await playground.result()).toBe(TIDY.replaceAll("  ", "\t"));
});

test("it holds the licences of the page's libraries and of the worker's, out of sight", async () => {
  for (const name of ["@codemirror/view", "chevrotain", "prettier"])
    expect(PAGE).toMatch(new RegExp(`^${name} \\d[\\d.]+\\n\\n.`, "m"));
  await playground.load(ADDRESS);
  expect(await playground.page.locator("body").innerText()).not.toMatch(/copyright/i);
});
