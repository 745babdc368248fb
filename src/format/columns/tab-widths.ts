// Authors line text up with tabs at their own editor's width, which need not be `tabWidth`.
import { columns, type PrintOptions } from "../../text/columns.js";

const USUAL_TAB_WIDTHS = [8, 4];

/**
 * The widths of a tab at which these starts of lines may have been lined up. Where the tabs could be
 * our own indentation, only `tabWidth` counts, or a second run would find new columns.
 */
export function tabWidthsFor(texts: string[], { useTabs, tabWidth }: PrintOptions): number[] {
  const authorsTab = useTabs ? /[^\t]\t/ : /\t/;
  return texts.some((text) => authorsTab.test(text)) ? [tabWidth, ...USUAL_TAB_WIDTHS] : [tabWidth];
}

export interface Grouping<Item> {
  groups: Map<number, Item[]>;
  tabWidth: number;
}

/** Groups items by the column that they start in, at the width of a tab that lines up the most. */
export function byColumn<Item>(
  items: Item[],
  textBefore: (item: Item) => string,
  options: PrintOptions,
): Grouping<Item> {
  const texts = items.map(textBefore);
  const groupings = tabWidthsFor(texts, options).map((tabWidth) => {
    const groups = new Map<number, Item[]>();
    for (const [place, item] of items.entries()) {
      const column = columns(texts[place], { tabWidth });
      if (!groups.has(column)) groups.set(column, []);
      groups.get(column)!.push(item);
    }
    return { groups, tabWidth };
  });
  return groupings.reduce((best, each) => (each.groups.size < best.groups.size ? each : best));
}
