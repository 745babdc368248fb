/** The mark that the text starts with, or "". Delphi reads a file without one as ANSI. */
export function byteOrderMarkOf(text: string): string {
  return text.startsWith("\ufeff") ? "\ufeff" : "";
}

export function withoutByteOrderMark(text: string): string {
  return text.slice(byteOrderMarkOf(text).length);
}
