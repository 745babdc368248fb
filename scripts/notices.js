// The licences of bundled packages, which must travel with the bundles.
import { readdirSync, readFileSync } from "node:fs";

/** One part of a file of notices: a heading, and the text of the licence files under it. */
export function notice(heading, files) {
  const texts = files.map((file) => readFileSync(file, "utf8").trim());
  return `${heading}\n\n${texts.join("\n\n")}\n`;
}

export function joinNotices(notices) {
  return notices.join(`\n${"-".repeat(80)}\n\n`);
}

/** Takes results of esbuild that have a `metafile`. */
export function noticesOf(bundles) {
  return noticesOfModules(bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs)));
}

/** Takes the paths of bundled files, with `/` between folders. */
export function noticesOfModules(paths) {
  const folders = paths.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  return joinNotices([...new Set(folders)].sort().map(noticeOfPackage));
}

function noticeOfPackage(folder) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  // Prettier and others are bundles themselves, and list what they hold in a second file.
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|third-?party)/i.test(file));
  if (files.length === 0) throw new Error(`${folder} has no licence file.`);
  return notice(
    `${name} ${version}`,
    files.map((file) => `${folder}/${file}`),
  );
}
