import { expect, test } from "vitest";
import { MESSY, TIDY } from "../command/support.js";
import { startServer } from "./support.js";

test.each([[{}], [{ workspace: { workspaceFolders: true } }]])(
  "each folder of a workspace has its own ignore files, with the capabilities %j",
  async (capabilities) => {
    // In a repository of its own, a file is reached only by the ignore files of the working folder.
    const { client } = startServer({
      "one/.prettierignore": "a.pas",
      "one/inner/.git": "",
      "two/.gitignore": "b.pas",
      "two/inner/.git": "",
    });
    const [one, two] = ["one", "two"].map((name) => ({ name, uri: client.uri(name) }));
    await client.request("initialize", { capabilities, workspaceFolders: [one, two] });
    const formatted = async (folder) => [
      await client.formatted(`${folder}/a.pas`, MESSY),
      await client.formatted(`${folder}/b.pas`, MESSY),
    ];
    const change = (added, removed) =>
      client.notify("workspace/didChangeWorkspaceFolders", { event: { added, removed } });

    expect(await formatted("one/inner")).toEqual([MESSY, TIDY]);
    expect(await formatted("two/inner")).toEqual([TIDY, MESSY]);
    expect(await formatted("elsewhere")).toEqual([TIDY, TIDY]);
    change([], [two]);
    expect(await formatted("two/inner")).toEqual([TIDY, TIDY]);
    change([two], []);
    expect(await formatted("two/inner")).toEqual([TIDY, MESSY]);
  },
);
