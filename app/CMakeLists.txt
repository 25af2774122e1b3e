add_compile_definitions(SCATTERFLOW_VERSION="${PROJECT_VERSION}")

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
add_executable(scatterflow-cli ${cli_sources})
target_link_libraries(scatterflow-cli PRIVATE scatterflow::figures)
build_by_folder(scatterflow-cli)
if(LINUX)
    target_link_options(scatterflow-cli PRIVATE LINKER:-z,relro,-z,now)
endif()

add_executable(scatterflow editor/main.cpp)
target_link_libraries(scatterflow PRIVATE scatterflow::ui)
