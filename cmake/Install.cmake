# Two components: `program`, which is also the Debian package cfgls, and `library`, which is libgrammar-core-dev.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/grammar_core)
write_basic_package_version_file(grammar_coreConfigVersion.cmake COMPATIBILITY SameMinorVersion)
install(TARGETS grammar_core EXPORT grammar_coreTargets
        ARCHIVE COMPONENT library INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY ${PROJECT_BINARY_DIR}/include/grammar_core TYPE INCLUDE COMPONENT library)
install(EXPORT grammar_coreTargets NAMESPACE cfgls:: DESTINATION ${package_folder} COMPONENT library)
install(FILES cmake/grammar_coreConfig.cmake cmake/Utf8proc.cmake ${PROJECT_BINARY_DIR}/grammar_coreConfigVersion.cmake
        DESTINATION ${package_folder} COMPONENT library)
install(FILES LICENSE NOTICES.md DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/libgrammar-core-dev COMPONENT library)
if(CFGLS_CORE_ONLY)
  return()
endif()

install(TARGETS cfgls RUNTIME COMPONENT program)
install(FILES LICENSE NOTICES.md TYPE DOC COMPONENT program)
install(DIRECTORY docs/ TYPE DOC COMPONENT program)
install(DIRECTORY editors/emacs editors/helix editors/neovim
        DESTINATION ${CMAKE_INSTALL_DATADIR}/cfgls COMPONENT program)
install(FILES editors/latex/cfg.sty DESTINATION ${CMAKE_INSTALL_DATADIR}/texmf/tex/latex/cfg COMPONENT program)

# The program writes its own man page.
function(cfgls_install_manual language folder)
  set(page ${PROJECT_BINARY_DIR}/cfgls.${language}.1)
  install(CODE "execute_process(COMMAND \"$<TARGET_FILE:cfgls>\" --man --lang ${language} OUTPUT_FILE \"${page}\"
                                COMMAND_ERROR_IS_FATAL ANY)" COMPONENT program)
  install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/${folder} RENAME cfgls.1 COMPONENT program)
endfunction()
if(NOT CMAKE_CROSSCOMPILING)
  cfgls_install_manual(en man1)
  cfgls_install_manual(fr fr/man1)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The cfgls authors")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_NAME cfgls)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PROGRAM_DESCRIPTION "Checks grammars, converts them to normal forms and writes worked solutions.")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libgrammar-core-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS libutf8proc-dev)
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "The algorithms of cfgls, as a C++20 library.")
include(CPack)
