import { byId } from "./dom.js";

const TOAST_MS = 2500;
let toastTimer: number | undefined;

/** Stays until it is dismissed, or other code is loaded. */
export function showNotice(message: string): void {
  byId("notice").hidden = false;
  byId("notice-text").textContent = message;
}

export function showError(error: unknown): void {
  showNotice(error instanceof Error ? error.message : String(error));
}

export function hideNotice(): void {
  byId("notice").hidden = true;
}

/** Confirms an action, and fades. */
export function showToast(message: string): void {
  const toast = byId("toast");
  toast.textContent = message;
  toast.classList.add("showing");
  window.clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => toast.classList.remove("showing"), TOAST_MS);
}
