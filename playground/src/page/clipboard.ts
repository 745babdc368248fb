import { showNotice, showToast } from "./notices.js";

/** `advice` says how else to get the text, as browsers withhold the clipboard from some pages. */
export async function copy(text: string, confirmation: string, advice: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    showToast(confirmation);
  } catch {
    showNotice(`The browser does not let this page use the clipboard. ${advice}`);
  }
}
