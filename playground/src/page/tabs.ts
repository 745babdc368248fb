import type { Pane } from "../messages.js";
import { byId } from "./dom.js";

export class Tabs {
  private readonly tabs = [...byId("tabs").querySelectorAll("button")];
  private selected = this.tabs[0];

  constructor(
    private readonly panel: HTMLElement,
    private readonly onSwitch: () => void,
  ) {
    this.tabs.forEach((tab, index) => {
      tab.setAttribute("aria-controls", panel.id);
      tab.addEventListener("click", () => this.switchTo(tab));
      tab.addEventListener("keydown", (event) => this.moveFrom(index, event));
    });
    this.render();
  }

  get pane(): Pane {
    return this.selected.value as Pane;
  }

  private moveFrom(index: number, event: KeyboardEvent): void {
    const targets: Partial<Record<string, number>> = {
      ArrowLeft: index - 1,
      ArrowRight: (index + 1) % this.tabs.length,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    this.switchTo(this.tabs.at(target)!);
  }

  private switchTo(tab: HTMLButtonElement): void {
    this.selected = tab;
    this.render();
    tab.focus();
    this.onSwitch();
  }

  private render(): void {
    for (const tab of this.tabs) {
      tab.ariaSelected = String(tab === this.selected);
      tab.tabIndex = tab === this.selected ? 0 : -1;
    }
    this.panel.setAttribute("aria-labelledby", this.selected.id);
  }
}
