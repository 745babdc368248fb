/** The IDE writes a form, which editors call Pascal though it is not. */
export function isForm(path: string | undefined): boolean {
  return /\.(?:dfm|fmx|lfm|xfm|nfm)$/i.test(path ?? "");
}
