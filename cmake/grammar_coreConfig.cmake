# What find_package(grammar_core) reads. It defines the target cfgls::grammar_core.
include(${CMAKE_CURRENT_LIST_DIR}/Utf8proc.cmake)
if(NOT TARGET cfgls::utf8proc)
  set(grammar_core_FOUND FALSE)
  set(grammar_core_NOT_FOUND_MESSAGE "grammar_core needs utf8proc (libutf8proc-dev on Debian).")
  return()
endif()
include(${CMAKE_CURRENT_LIST_DIR}/grammar_coreTargets.cmake)
