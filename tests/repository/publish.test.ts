// The last step of the release workflow. A script stands in for `gh`, and a server here for npm's registry.
import { once } from "node:events";
import { chmodSync, existsSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter } from "node:path";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { pack } from "../../scripts/release/archives.js";
import { FILES, VERSION } from "../../scripts/release/files.js";
import { run } from "../../scripts/script.js";
import { each, folderWith, ROOT } from "../command/support.js";

const TAG = `v${VERSION}`;
const PATHS = Object.values(FILES).map((name) => `./release/${name}`);
const ATTACHED = [...PATHS, "./release/SHA256SUMS"].join(" ");

let uploads;
const registry = createServer(({ method, url, headers }, response) => {
  if (method === "PUT") uploads.push(`${url} ${headers.authorization}`);
  response.writeHead(method === "PUT" ? 200 : 404).end("{}");
});
beforeAll(() => once(registry.listen(0, "127.0.0.1"), "listening"));
beforeEach(() => void (uploads = []));
afterAll(() => registry.close());

function releaseFolder({ isOnGitHub = false } = {}) {
  const folder = folderWith({
    ...each(PATHS, "abc"),
    "package/package.json": JSON.stringify({ name: "sample", version: VERSION }),
    "bin/gh": `#!/bin/sh\n[ "$2" = view ] && exit ${isOnGitHub ? 0 : 1}\necho "$@" >> calls\n`,
  });
  chmodSync(folder.path("bin/gh"), 0o755);
  pack(folder.path(`release/${FILES.npm}`), folder.root, ["package/package.json"]);
  return folder;
}

function publish(folder, tag, token) {
  const env = {
    PATH: folder.path("bin") + delimiter + process.env.PATH,
    HOME: folder.root,
    NODE_AUTH_TOKEN: token,
    npm_config_registry: `http://127.0.0.1:${registry.address().port}`,
    npm_config_update_notifier: "false",
  };
  return run(process.execPath, [`${ROOT}scripts/release/publish.js`, tag], {
    cwd: folder.root,
    env,
  });
}

test("without a token, it attaches every file and the checksums of all", async () => {
  const folder = releaseFolder();
  await publish(folder, TAG, "");
  expect(folder.text("calls")).toBe(
    `release create ${TAG} --verify-tag --title prettier-pascal ${VERSION} --generate-notes ${ATTACHED}\n`,
  );
  expect(folder.text("release/SHA256SUMS")).toContain(
    `ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad  ${FILES.macos}\n`,
  );
  expect(uploads).toEqual([]);
});

test("run again with a token, it replaces the files and publishes to npm", async () => {
  const folder = releaseFolder({ isOnGitHub: true });
  await publish(folder, TAG, "made-up");
  expect(folder.text("calls")).toBe(`release upload ${TAG} --clobber ${ATTACHED}\n`);
  expect(uploads).toEqual(["/sample Bearer made-up"]);
});

test("a tag of another version, or a missing file, publishes nothing", async () => {
  const folder = releaseFolder();
  await expect(publish(folder, "v0.0.1", "made-up")).rejects.toThrow(`is ${TAG}, not v0.0.1`);
  rmSync(folder.path(`release/${FILES.macos}`));
  await expect(publish(folder, TAG, "made-up")).rejects.toThrow(`lacks ./release/${FILES.macos}`);
  expect([existsSync(folder.path("calls")), uploads]).toEqual([false, []]);
});
