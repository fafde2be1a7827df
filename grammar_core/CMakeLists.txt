add_library(grammar_core STATIC)
add_library(cfgls::grammar_core ALIAS grammar_core)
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
  include(${PROJECT_SOURCE_DIR}/cmake/Utf8proc.cmake)
  if(NOT TARGET cfgls::utf8proc)
    message(FATAL_ERROR "grammar_core needs utf8proc (libutf8proc-dev on Debian).")
  endif()
  find_path(BOOST_HEADERS boost/multiprecision/cpp_int.hpp REQUIRED)
  target_include_directories(grammar_core SYSTEM PRIVATE ${BOOST_HEADERS})
  target_link_libraries(grammar_core PRIVATE cfgls::utf8proc)
endif()
