import type { Page } from "playwright-core";

/** The page, as a user works it. */
export class Playground {
  constructor(readonly page: Page) {}

  get input() {
    return this.page.getByRole("textbox", { name: "Input" });
  }

  button(name: string | RegExp) {
    return this.page.getByRole("button", { name });
  }

  tab(name: string) {
    return this.page.getByRole("tab", { name });
  }

  /** Loads the page anew, even if the address differs from the last only in its fragment. */
  async load(address: string) {
    if (address.includes("#")) await this.page.goto("about:blank");
    await this.page.goto(address);
  }

  /** Waits until the result is that of the latest change. */
  async settled() {
    await this.page.locator("#result[aria-busy=false]").waitFor();
  }

  async paste(code: string) {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), code);
    await this.input.press("ControlOrMeta+a");
    await this.input.press("ControlOrMeta+v");
  }

  async chooseSample(title: string) {
    await this.page.getByLabel("Sample").selectOption(title);
  }

  async show(pane: string) {
    await this.tab(pane).click();
    await this.settled();
  }

  /** Waits until the file has replaced the sample, or has been refused. */
  async openFile(name: string, buffer: Buffer) {
    const choosing = this.page.waitForEvent("filechooser");
    await this.button("Open file").click();
    await (await choosing).setFiles({ name, buffer, mimeType: "application/octet-stream" });
    await this.leftSample();
  }

  async leftSample() {
    await this.page.waitForFunction(
      () =>
        document.querySelector<HTMLSelectElement>("#samples")!.value === "" ||
        !document.querySelector<HTMLElement>("#notice")!.hidden,
    );
  }

  /** The whole text of the pane that is showing, by way of the Copy button. */
  async result() {
    await this.settled();
    return this.copiedBy(() => this.button("Copy").click());
  }

  async code() {
    await this.input.press("ControlOrMeta+a");
    return this.selectedCode();
  }

  selectedCode() {
    return this.copiedBy(() => this.input.press("ControlOrMeta+c"));
  }

  shareLink() {
    return this.copiedBy(() => this.button("Share link").click());
  }

  notice() {
    return this.page.getByRole("alert").innerText();
  }

  async status() {
    await this.settled();
    return this.page.locator("#status").innerText();
  }

  async copiedBy(action: () => Promise<void>) {
    const nothingYet = "(nothing was copied)";
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), nothingYet);
    await action();
    for (;;) {
      const text = await this.page.evaluate(() => navigator.clipboard.readText());
      if (text !== nothingYet) return text;
      await this.page.waitForTimeout(20);
    }
  }
}
