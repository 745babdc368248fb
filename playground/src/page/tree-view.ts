import type { Outline } from "../messages.js";
import { create } from "./dom.js";
import { visibleRows, type Row } from "./tree-rows.js";
import { withLineFeeds } from "../../../src/text/line-ends.js";

const EXCERPT_LENGTH = 100;

export class TreeView {
  private readonly toggled = new Map<string, boolean>();
  private outline!: Outline;
  private source = "";
  private rows: Row[] = [];
  private chosenPath: string | undefined;

  constructor(
    private readonly element: HTMLElement,
    private readonly onChoose: (start: number, end: number) => void,
  ) {
    element.addEventListener("keydown", (event) => this.handleKey(event));
  }

  show(outline: Outline, code: string): void {
    this.outline = outline;
    this.source = withLineFeeds(code);
    this.render();
  }

  private get chosenIndex(): number {
    return this.rows.findIndex(({ path }) => path === this.chosenPath);
  }

  private handleKey(event: KeyboardEvent): void {
    const { rows, chosenIndex } = this;
    const row: Row | undefined = rows[chosenIndex];
    const actions: Partial<Record<string, () => void>> = {
      ArrowDown: () => this.choose(rows[chosenIndex + 1]),
      ArrowUp: () => this.choose(rows[chosenIndex - 1]),
      ArrowRight: () => (row?.isOpen ? this.choose(rows[chosenIndex + 1]) : this.toggle(row)),
      ArrowLeft: () => (row?.isOpen ? this.toggle(row) : this.choose(row?.parent)),
      Home: () => this.choose(rows[0]),
      End: () => this.choose(rows.at(-1)),
      Enter: () => this.toggle(row),
    };
    const action = actions[event.key];
    if (!action || event.altKey) return;
    event.preventDefault();
    action();
  }

  private choose(row: Row | undefined): void {
    if (!row) return;
    this.chosenPath = row.path;
    this.markChosen()?.scrollIntoView({ block: "nearest" });
    this.onChoose(this.outline.starts[row.node], this.outline.ends[row.node]);
  }

  private toggle(row: Row | undefined): void {
    if (row?.isOpen === undefined) return;
    this.toggled.set(row.path, !row.isOpen);
    this.render();
  }

  private render(): void {
    this.rows = visibleRows(this.outline, this.toggled);
    this.element.replaceChildren(...this.rows.map((row) => this.renderRow(row)));
    this.markChosen();
  }

  private markChosen(): Element | undefined {
    const chosen = this.element.children.item(this.chosenIndex) ?? undefined;
    for (const item of this.element.children) item.ariaSelected = String(item === chosen);
    this.element.setAttribute("aria-activedescendant", chosen?.id ?? "");
    return chosen;
  }

  private renderRow(row: Row): HTMLElement {
    const arrow = create("span", "arrow");
    const item = create("div", "", arrow, ...this.describe(row.node));
    item.id = `node-${row.node}`;
    item.role = "treeitem";
    item.ariaLevel = String(row.level);
    item.ariaExpanded = row.isOpen === undefined ? null : String(row.isOpen);
    item.style.setProperty("--level", String(row.level));
    item.addEventListener("click", ({ target }) => {
      this.choose(row);
      if (target === arrow || !row.isOpen) this.toggle(row);
    });
    return item;
  }

  private describe(node: number): (string | HTMLElement)[] {
    const { labels, labelIndices, starts, ends } = this.outline;
    const { field, kind } = labels[labelIndices[node]];
    const end = Math.min(ends[node], starts[node] + EXCERPT_LENGTH);
    const text = this.source.slice(starts[node], end).replace(/\s+/g, " ");
    const excerpt = end < ends[node] ? `${text}…` : text;
    const name = field ? [create("span", "field", `${field}:`), " "] : [];
    if (kind === "token") return [...name, create("span", "token", excerpt)];
    const type = create("span", kind ? "kind" : "list", kind || "list");
    return [...name, type, " ", create("span", "excerpt", excerpt)];
  }
}
