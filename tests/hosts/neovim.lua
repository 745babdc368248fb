-- What a user does in Neovim, for recipes.test.ts.
local seen = {}

local function await(condition)
  assert(vim.wait(240000, condition, 20), "The server did not answer.")
end

vim.cmd("edit broken.pas")
await(function() return #vim.diagnostic.get(0) > 0 end)
local diagnostic = vim.diagnostic.get(0)[1]
seen.error = (diagnostic.lnum + 1) .. ": " .. diagnostic.message
vim.cmd("write")

vim.cmd("edit whole.pas")
vim.cmd("5mark b")
vim.fn.search("Here")
vim.cmd("write")
seen.cursorLine = vim.fn.getline(".")
seen.markedLine = vim.fn.getline("'b")

vim.cmd("edit ANSI.PAS")
vim.cmd("write")

vim.cmd("edit tools.dpk")
vim.cmd("write")

vim.cmd("edit part.pas")
vim.cmd("normal! 4GV\27")
vim.lsp.buf.range_formatting()
await(function() return vim.bo.modified end)
seen.selection = table.concat(vim.fn.getline(1, "$"), "\n") .. "\n"

vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
vim.cmd("quitall!")
