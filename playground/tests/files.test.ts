import { expect } from "vitest";
import { FIRST_SAMPLE } from "./support/plugin.js";
import { test } from "./support/test.js";

const CODE = "S:='Größe';\r\n";
const OUTPUT = "S := 'Größe';\r\n";
const utf16 = (text: string) => Buffer.from(text, "utf16le");

test("opens a Unicode file in any encoding, and keeps its line ends", async ({ playground }) => {
  const files = {
    "utf-8.pas": Buffer.from(CODE),
    "utf-8-bom.pas": Buffer.from(`\ufeff${CODE}`),
    "utf-16le.pas": utf16(CODE),
    "utf-16le-bom.pas": utf16(`\ufeff${CODE}`),
    "utf-16be-bom.pas": utf16(`\ufeff${CODE}`).swap16(),
  };
  for (const [name, bytes] of Object.entries(files)) {
    await playground.chooseSample("Generics");
    await playground.openFile(name, bytes);
    expect(await playground.result(), name).toBe(OUTPUT);
  }
  expect(await playground.page.getByRole("alert").count()).toBe(0);
});

test.for([
  ["de-DE", "windows-1252", "Äà"],
  ["ru-RU", "windows-1251", "Да"],
])(
  "reads an ANSI file under %s as %s, and says so",
  async ([locale, encoding, text], { playground }) => {
    await playground.page.evaluate((value) => {
      Object.defineProperty(navigator, "language", { value });
    }, locale);
    await playground.openFile("old.pas", Buffer.from("S:='\xc4\xe0';\n", "latin1"));
    expect(await playground.result()).toBe(`S := '${text}';\n`);
    expect(await playground.notice()).toContain(
      `old.pas is not Unicode, and was read as ${encoding}`,
    );
  },
);

test("a file dropped on the editor replaces the code and sets the language", async ({
  playground,
}) => {
  const { page } = playground;
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["[Setup]\nA  =  1\n[Code]\nconst A=1;\n"], "SETUP.ISS"));
    return data;
  });
  const hint = page.getByText("Drop a file to open it");
  await playground.input.dispatchEvent("dragover", { dataTransfer });
  expect(await hint.isVisible()).toBe(true);
  await playground.input.dispatchEvent("drop", { dataTransfer });
  await playground.leftSample();
  expect(await hint.isVisible()).toBe(false);
  expect(await playground.result()).toBe("[Setup]\nA  =  1\n[Code]\nconst\n  A = 1;\n");
  expect(await page.getByLabel("Language").inputValue()).toBe("inno-setup");
});

test("refuses a binary or huge file, and keeps the code", async ({ playground }) => {
  await playground.openFile("app.exe", Buffer.from("MZ\x90\0\x03\0\0\0", "latin1"));
  expect(await playground.notice()).toBe("app.exe is not a text file.");
  await playground.button("Dismiss").click();
  await playground.openFile("huge.pas", Buffer.alloc(5 * 1024 * 1024 + 1, " "));
  expect(await playground.notice()).toMatch(/^huge.pas is larger than .* 5 MB/);
  expect(await playground.code()).toBe(FIRST_SAMPLE);
});

test("says so when the browser withholds the clipboard", async ({ playground }) => {
  await playground.page.evaluate(() => Reflect.deleteProperty(Navigator.prototype, "clipboard"));
  await playground.settled();
  await playground.button("Copy").click();
  expect(await playground.notice()).toMatch(/clipboard\. Select the text and copy it\.$/);
});
