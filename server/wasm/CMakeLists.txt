# The language server as WebAssembly for Node: everything of server/ but cli/ and asio. See scripts/build-wasm.

# What the system's utf8proc knows, as a table.
find_program(HOST_COMPILER NAMES c++ g++ clang++ NO_CMAKE_FIND_ROOT_PATH REQUIRED)
add_custom_command(OUTPUT unicode_table.inc
  COMMAND ${HOST_COMPILER} -std=c++20 ${CMAKE_CURRENT_SOURCE_DIR}/write_unicode_table.cpp -lutf8proc -o write_table
  COMMAND ./write_table > unicode_table.inc
  DEPENDS write_unicode_table.cpp)

add_executable(server main.cpp utf8proc.cpp unicode_table.inc)
include(../Folders.cmake)
cfgls_configure(server ${server_folders} ../../protocol)
get_target_property(sources server SOURCES)
list(FILTER sources EXCLUDE REGEX "/lsp/stdio\\.cpp$")
set_target_properties(server PROPERTIES SOURCES "${sources}" RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

set(threads 4)
cfgls_borrow_headers(server utf8proc.h fmt nlohmann)
target_include_directories(server PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_compile_definitions(server PRIVATE CFGLS_VERSION="${PROJECT_VERSION}" CFGLS_THREADS=${threads} FMT_HEADER_ONLY)
target_link_libraries(server PRIVATE grammar_core)
target_link_options(server PRIVATE
  -fexceptions -pthread -sPTHREAD_POOL_SIZE=${threads} -sALLOW_MEMORY_GROWTH -Wno-pthreads-mem-growth
  -sENVIRONMENT=node,worker -sNODERAWFS -sNODEJS_CATCH_EXIT=0 -sMODULARIZE -sEXPORT_NAME=createServer --no-entry
  -sEXPORTED_FUNCTIONS=_cfgls_receive,_cfgls_end_of_input,_cfgls_run,_malloc,_free
  -sEXPORTED_RUNTIME_METHODS=writeArrayToMemory
  --js-library ${CMAKE_CURRENT_SOURCE_DIR}/imports.js)
set_target_properties(server PROPERTIES LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/imports.js)

# Only after the link, since its presence tells `npm run package` that the server is built.
add_custom_target(launcher ALL
  COMMAND ${CMAKE_COMMAND} -E copy_if_different ${CMAKE_CURRENT_SOURCE_DIR}/cfgls.js ${PROJECT_BINARY_DIR})
add_dependencies(launcher server)
