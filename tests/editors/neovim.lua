-- Run with setup.cfg, list.ebnf and td4.cfg in the current folder. Prints what the editor shows, as JSON.
local function main()
  vim.cmd("edit setup.cfg")
  local report = { settings_mode = vim.bo.filetype, diagnostics = {} }

  vim.cmd("edit list.ebnf")
  report.ebnf_mode = vim.bo.filetype

  vim.cmd("edit td4.cfg")
  report.grammar_mode = vim.bo.filetype
  assert(vim.wait(20000, function() return #vim.diagnostic.get(0) > 0 end), "no diagnostics")
  for _, diagnostic in ipairs(vim.diagnostic.get(0)) do
    table.insert(report.diagnostics, { line = diagnostic.lnum + 1, message = diagnostic.message })
  end

  vim.ui.select = function(items, options, choose)
    for _, item in ipairs(items) do
      if options.format_item(item):find("Remove the useless variables", 1, true) then
        return choose(item)
      end
    end
  end
  vim.lsp.buf.code_action()
  assert(vim.wait(20000, function() return vim.bo.modified end), "no conversion")
  vim.cmd("silent write")
  io.stdout:write(vim.json.encode(report))
end

local ok, failure = pcall(main)
if not ok then
  io.stderr:write(failure)
end
vim.cmd(ok and "qall!" or "cquit")
