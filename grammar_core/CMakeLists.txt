add_library(grammar_core STATIC)
cfgls_configure(grammar_core .)

if(EMSCRIPTEN)
  # The host's library cannot be linked into WebAssembly. Its header is copied alone, because
  # the rest of the host's include folder would shadow the toolchain's.
  find_file(UTF8PROC_HEADER utf8proc.h PATHS /usr/include /usr/local/include NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  configure_file(${UTF8PROC_HEADER} include/utf8proc.h COPYONLY)
  # Boost.Multiprecision is all headers, so a link to them is enough.
  find_path(BOOST_HEADERS boost/multiprecision/cpp_int.hpp PATHS /usr/include /usr/local/include
            NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(CREATE_LINK ${BOOST_HEADERS}/boost ${CMAKE_CURRENT_BINARY_DIR}/include/boost SYMBOLIC)
  target_include_directories(grammar_core SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/include)
  target_compile_options(grammar_core PUBLIC -fexceptions)
else()
  find_path(UTF8PROC_INCLUDE_DIR utf8proc.h REQUIRED)
  find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)
  find_path(BOOST_HEADERS boost/multiprecision/cpp_int.hpp REQUIRED)
  target_include_directories(grammar_core SYSTEM PRIVATE ${UTF8PROC_INCLUDE_DIR} ${BOOST_HEADERS})
  target_link_libraries(grammar_core PRIVATE ${UTF8PROC_LIBRARY})
endif()
