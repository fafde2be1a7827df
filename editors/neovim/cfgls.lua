-- Copy this file to ~/.config/nvim/plugin/. It needs Neovim 0.7 or later, and cfgls on the PATH.
-- vim.g.cfgls_settings may hold the server's settings, such as { language = "fr" }.

-- .cfg is also the suffix of INI files: a grammar has an arrow and no [section].
local function is_grammar(buffer)
  local has_arrow = false
  for _, line in ipairs(vim.api.nvim_buf_get_lines(buffer, 0, 200, false)) do
    if line:match("^%s*%[[^%]]+%]%s*$") then
      return false
    end
    for _, arrow in ipairs({ "%->", "→", "⟶", "::=", "\\to", "\\rightarrow" }) do
      has_arrow = has_arrow or line:match("^[^=#;]+" .. arrow) ~= nil
    end
  end
  return has_arrow
end

local client
local function attach(buffer)
  local config = { name = "cfgls", cmd = { "cfgls", "--stdio" }, settings = { cfgls = vim.g.cfgls_settings } }
  config.init_options = vim.g.cfgls_settings
  if vim.lsp.start then
    vim.lsp.start(config, { bufnr = buffer })
    return
  end
  client = client and vim.lsp.get_client_by_id(client) and client or vim.lsp.start_client(config)
  if client then
    vim.lsp.buf_attach_client(buffer, client)
  end
end

local group = vim.api.nvim_create_augroup("cfgls", {})
vim.api.nvim_create_autocmd({ "BufWinEnter", "BufWritePost" }, {
  group = group,
  pattern = { "*.cfg", "*.bnf", "*.ebnf" },
  callback = function(event)
    if vim.bo[event.buf].filetype ~= "grammar" and (event.match:match("bnf$") or is_grammar(event.buf)) then
      vim.bo[event.buf].filetype = "grammar"
    end
  end,
})
vim.api.nvim_create_autocmd("FileType", {
  group = group,
  pattern = "grammar",
  callback = function(event)
    vim.bo[event.buf].commentstring = "// %s"
    attach(event.buf)
  end,
})
