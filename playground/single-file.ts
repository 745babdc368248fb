// Makes the built page one file, which works from a disk as it does from a site. A browser loads no
// module from a `file:` address.
import { createHash } from "node:crypto";
import { join } from "node:path";
import type { Plugin, Rollup } from "vite";
import { joinNotices, notice, noticesOfModules } from "../scripts/notices.js";

const SCRIPT = /<script type="module"[^>]* src="\.\/([^"]+)"><\/script>/;
const STYLE_SHEET = /<link rel="stylesheet"[^>]* href="\.\/([^"]+)">/;
const CHARACTER_SET = /<meta charset[^>]*>/;

/** With this, the browser itself refuses every request, and every script but the page's own. */
function policyFor(script: string): string {
  return [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`,
    "style-src 'unsafe-inline'",
    "img-src data:",
    "worker-src blob:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/** To HTML, these would end the script or hide its end. They stand only in strings and patterns. */
function escaped(script: string): string {
  return script.replace(/<(?=\/script|!--)/gi, "\\x3C");
}

/** Gives a file's text, and leaves it out of the build. */
function take(bundle: Rollup.OutputBundle, name: string): string {
  const file = bundle[name];
  delete bundle[name];
  return file.type === "chunk" ? file.code : String(file.source);
}

/** Of the page and of its worker, which Vite builds apart. */
const bundledPaths: string[] = [];

const recordPaths: Plugin = {
  name: "record-paths",
  moduleParsed: ({ id }) => void bundledPaths.push(id.replace("\0", "")),
};

/** The licences of all that is in the page, which must travel with it. */
function licenceComment(): string {
  const own = notice("prettier-pascal", [join(import.meta.dirname, "../LICENSE")]);
  const licences = joinNotices([own, noticesOfModules(bundledPaths)]);
  return `<!--\n${licences.replace(/(?<=<!)--|--(?=!?>)/g, "- -")}\n-->\n`;
}

export const singleFile: Plugin = {
  name: "single-file",
  apply: "build",
  config: () => ({
    base: "./",
    build: { modulePreload: false },
    worker: { plugins: () => [recordPaths] },
  }),
  moduleParsed: recordPaths.moduleParsed,
  generateBundle: {
    order: "post",
    handler(_options, bundle) {
      const page = take(bundle, "index.html");
      const script = escaped(take(bundle, SCRIPT.exec(page)![1]));
      const style = take(bundle, STYLE_SHEET.exec(page)![1]);
      const policy = `<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}" />`;
      const source = page
        .replace(CHARACTER_SET, (tag) => tag + policy)
        .replace(STYLE_SHEET, () => `<style>${style}</style>`)
        .replace(SCRIPT, () => `<script type="module">${script}</script>`)
        .concat(licenceComment());
      const others = Object.keys(bundle);
      if (others.length > 0) this.error(`The page would need other files: ${others.join(", ")}.`);
      this.emitFile({ type: "asset", fileName: "index.html", source });
    },
  },
};
