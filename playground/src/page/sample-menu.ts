import { SAMPLES, type Sample } from "../samples.js";
import { byId } from "./dom.js";

export class SampleMenu {
  private readonly menu = byId<HTMLSelectElement>("samples");

  constructor(onChoose: (sample: Sample) => void) {
    this.menu.append(...SAMPLES.map(({ title }) => new Option(title)));
    this.menu.addEventListener("change", () => {
      onChoose(SAMPLES.find(({ title }) => title === this.menu.value)!);
    });
  }

  /** The menu names a sample only while the code is that sample, so an edited one can be chosen again. */
  reflect(code: string): void {
    this.menu.value = SAMPLES.find((sample) => sample.code === code)?.title ?? "";
  }
}
