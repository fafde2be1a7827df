add_library(grammar_core STATIC)
cfgls_configure(grammar_core .)

if(EMSCRIPTEN)
  # The host's library cannot be linked into WebAssembly. Its header is copied alone, because
  # the rest of the host's include folder would shadow the toolchain's.
  find_file(UTF8PROC_HEADER utf8proc.h PATHS /usr/include /usr/local/include NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  configure_file(${UTF8PROC_HEADER} include/utf8proc.h COPYONLY)
  target_include_directories(grammar_core SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/include)
  target_compile_options(grammar_core PUBLIC -fexceptions)
else()
  find_path(UTF8PROC_INCLUDE_DIR utf8proc.h REQUIRED)
  find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)
  target_include_directories(grammar_core SYSTEM PRIVATE ${UTF8PROC_INCLUDE_DIR})
  target_link_libraries(grammar_core PRIVATE ${UTF8PROC_LIBRARY})
endif()
