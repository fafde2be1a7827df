# Defines cfgls::utf8proc if the library is found. Debian's package has no CMake file of its own.
find_path(UTF8PROC_INCLUDE_DIR utf8proc.h)
find_library(UTF8PROC_LIBRARY utf8proc)
if(UTF8PROC_INCLUDE_DIR AND UTF8PROC_LIBRARY AND NOT TARGET cfgls::utf8proc)
  add_library(cfgls::utf8proc UNKNOWN IMPORTED)
  set_target_properties(cfgls::utf8proc PROPERTIES
    IMPORTED_LOCATION ${UTF8PROC_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${UTF8PROC_INCLUDE_DIR})
endif()
