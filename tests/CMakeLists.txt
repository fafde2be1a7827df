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

add_executable(unit_tests)
cfgls_configure(unit_tests grammar_core server fuzz)
target_link_libraries(unit_tests PRIVATE test_support test_main server)

# One entry for each file, so that they run side by side. Catch2 picks a file's tests by its bare name.
file(GLOB_RECURSE test_files CONFIGURE_DEPENDS grammar_core/*_test.cpp server/*_test.cpp fuzz/*_test.cpp)
foreach(file IN LISTS test_files)
  get_filename_component(name ${file} NAME_WE)
  add_test(NAME ${name} COMMAND unit_tests --filenames-as-tags "[#${name}]")
  set_tests_properties(${name} PROPERTIES FAIL_REGULAR_EXPRESSION "No tests ran")
endforeach()

# The checks build little with optimisation, but the property tests spend their time in these two. The second is the
# brute-force checker, not the product, so it needs no sanitizer.
target_compile_options(grammar_core PRIVATE $<$<CONFIG:Check>:-O1>)
target_compile_options(test_support PRIVATE $<$<CONFIG:Check>:-O2 -fno-sanitize=all>)

if(CFGLS_SANITIZERS MATCHES fuzzer)
  add_executable(fuzzer fuzz/entry.cpp fuzz/readers.cpp)
  cfgls_configure(fuzzer)
  target_link_libraries(fuzzer PRIVATE server -fsanitize=fuzzer)
endif()
