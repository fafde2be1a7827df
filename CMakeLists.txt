cmake_minimum_required(VERSION 3.20)
project(cfgls VERSION 0.1.0 DESCRIPTION "A language server for context-free grammars" LANGUAGES CXX)

option(CFGLS_CORE_ONLY "Build grammar_core alone" OFF)
option(CFGLS_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(CFGLS_WERROR "Treat warnings as errors" OFF)
set(CFGLS_SANITIZERS "" CACHE STRING "A value for -fsanitize, such as address,undefined")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_EXTENSIONS OFF)

include(cmake/Targets.cmake)

add_subdirectory(grammar_core)
if(CFGLS_TESTS AND NOT CFGLS_CORE_ONLY)
  enable_testing()
  add_subdirectory(tests)
endif()
