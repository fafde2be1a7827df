# What the native server and the WebAssembly one are both made of.
set(server_folders platform render document question topics claims search actions diagnostics editing panel lsp)
list(TRANSFORM server_folders PREPEND ${CMAKE_CURRENT_LIST_DIR}/)
