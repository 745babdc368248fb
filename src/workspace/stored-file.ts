// No hook of Prettier's sees a file's bytes or line ends, so the plugin reads the file again.

/** Nothing in a browser, or for a text with no file behind it. */
export function storedBytes(path: string | undefined): Buffer | undefined {
  // An import would break the bundle for browsers.
  const fs = globalThis.process?.getBuiltinModule?.("node:fs");
  try {
    // Reading a pipe may never end.
    return path && fs?.statSync(path).isFile() ? fs.readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** Whether this is a Node with files that `storedBytes` cannot read: before 20.16, or 21 to 22.2. */
export function lacksFileAccess(): boolean {
  return globalThis.process?.versions?.node !== undefined && !globalThis.process.getBuiltinModule;
}
