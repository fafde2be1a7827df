find_package(nlohmann_json 3.9 REQUIRED)

add_library(protocol STATIC)
cfgls_configure(protocol .)
target_link_libraries(protocol PUBLIC nlohmann_json::nlohmann_json)
