find_package(Catch2 REQUIRED)

add_library(test_support STATIC)
cfgls_configure(test_support support)
target_link_libraries(test_support PUBLIC grammar_core Catch2::Catch2)
target_compile_definitions(test_support PUBLIC CFGLS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# Catch2 3 ships its main function; with Catch2 2 it is compiled here.
if(Catch2_VERSION VERSION_GREATER_EQUAL 3)
  add_library(test_main ALIAS Catch2::Catch2WithMain)
else()
  file(CONFIGURE OUTPUT main.cpp CONTENT "#define CATCH_CONFIG_MAIN\n#include <catch2/catch.hpp>\n")
  add_library(test_main STATIC ${CMAKE_CURRENT_BINARY_DIR}/main.cpp)
  target_link_libraries(test_main PUBLIC Catch2::Catch2)
  target_compile_options(test_main PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
endif()

# One program for each folder, so that they run side by side.
function(cfgls_add_tests folder)
  string(REPLACE "/" "_" name "test_${folder}")
  add_executable(${name})
  cfgls_configure(${name} ${folder})
  target_link_libraries(${name} PRIVATE test_support test_main ${ARGN})
  add_test(NAME ${folder} COMMAND ${name})
endfunction()

file(GLOB core_folders RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS grammar_core/*)
foreach(folder IN LISTS core_folders)
  cfgls_add_tests(${folder})
endforeach()
cfgls_add_tests(server server)
target_sources(test_server PRIVATE fuzz/entry.cpp fuzz/readers.cpp fuzz/replay_test.cpp)

if(CFGLS_SANITIZERS MATCHES fuzzer)
  add_executable(fuzzer fuzz/entry.cpp fuzz/readers.cpp)
  cfgls_configure(fuzzer)
  target_link_libraries(fuzzer PRIVATE server -fsanitize=fuzzer)
endif()
