include(Folders.cmake)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(Iconv REQUIRED)
find_package(Threads REQUIRED)
find_path(ASIO_INCLUDE_DIR asio.hpp REQUIRED)

# Everything but main, so that tests can link it.
add_library(server STATIC)
cfgls_configure(server ${server_folders} cli)
target_compile_definitions(server PRIVATE CFGLS_VERSION="${PROJECT_VERSION}" ASIO_STANDALONE)
target_include_directories(server SYSTEM PRIVATE ${ASIO_INCLUDE_DIR})
target_link_libraries(server PUBLIC grammar_core protocol
  PRIVATE CLI11::CLI11 fmt::fmt-header-only Iconv::Iconv Threads::Threads)

add_executable(cfgls main.cpp)
cfgls_configure(cfgls)
target_link_libraries(cfgls PRIVATE server)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT CFGLS_SANITIZERS)
  # It starts sooner, and runs on a system with an older C++ library.
  target_link_options(cfgls PRIVATE -static-libstdc++ -static-libgcc)
endif()
set_target_properties(cfgls PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
