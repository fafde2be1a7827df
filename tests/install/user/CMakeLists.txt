# Another project that uses grammar_core: installed, or fetched if CFGLS_GIT_URL is given.
cmake_minimum_required(VERSION 3.21)
project(user LANGUAGES CXX)

if(CFGLS_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(cfgls GIT_REPOSITORY ${CFGLS_GIT_URL} GIT_TAG ${CFGLS_GIT_TAG})
  FetchContent_MakeAvailable(cfgls)
else()
  find_package(grammar_core 0.1 REQUIRED)
endif()

add_executable(user main.cpp)
target_link_libraries(user PRIVATE cfgls::grammar_core)
