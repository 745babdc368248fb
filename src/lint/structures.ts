// Small questions about classes, records and their members.
import type { Declared } from "../names/symbols/declared.js";

/** `class`, `record`, `interface` and so on, in lower case. */
export function keywordOf(type: Declared | undefined): string | undefined {
  return type?.inner?.structure?.keyword;
}

export function isHelper(type: Declared | undefined): boolean {
  return Boolean(type?.inner?.structure?.helped.size);
}

export function isClass(type: Declared | undefined): boolean {
  return keywordOf(type) === "class" && !isHelper(type);
}

export function listsInterface(type: Declared): boolean {
  return Boolean(type.inner?.structure?.interfaces.size);
}

/** Private or protected, strictly or not. */
export function isHidden({ section }: Declared): boolean {
  return /private|protected/.test(section?.visibility ?? "");
}
