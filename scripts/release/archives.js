// Archives, as .zip or .tar.gz by the ending of their name.
import { unzipSync, zipSync } from "fflate";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as tar from "tar";

const isZip = (archive) => archive.endsWith(".zip");

/** `members` are files, by their paths from the folder. */
export function pack(archive, folder, members) {
  if (!isZip(archive)) {
    tar.create({ file: archive, cwd: folder, gzip: true, portable: true, sync: true }, members);
    return;
  }
  const files = members.map((member) => [member, readFileSync(join(folder, member))]);
  writeFileSync(archive, zipSync(Object.fromEntries(files)));
}

/** Takes out these members alone, as far as the archive has them. */
export function unpack(archive, folder, members) {
  mkdirSync(folder, { recursive: true });
  if (!isZip(archive)) {
    tar.extract({ file: archive, cwd: folder, preserveOwner: false, sync: true }, members);
    return;
  }
  const files = unzipSync(readFileSync(archive), { filter: ({ name }) => members.includes(name) });
  for (const [member, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, member)), { recursive: true });
    writeFileSync(join(folder, member), bytes);
  }
}
