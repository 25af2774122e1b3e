add_compile_definitions(SCATTERFLOW_VERSION="${PROJECT_VERSION}")

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
add_executable(scatterflow-cli ${cli_sources})
target_link_libraries(scatterflow-cli PRIVATE scatterflow::figures)
build_by_folder(scatterflow-cli)
if(LINUX)
    target_link_options(scatterflow-cli PRIVATE LINKER:-z,relro,-z,now)
endif()

add_executable(scatterflow WIN32 MACOSX_BUNDLE editor/main.cpp)
target_link_libraries(scatterflow PRIVATE scatterflow::ui)
if(WIN32)
    include(../packaging/windows/Resources.cmake)
elseif(APPLE)
    include(../packaging/macos/Bundle.cmake)
endif()

# The package is put together in build/python. It draws its figures through a copy of the command line.
if(SCATTERFLOW_PYTHON)
    set(package "${PROJECT_BINARY_DIR}/python/scatterflow")
    pybind11_add_module(_core NO_EXTRAS python/module.cpp)
    target_link_libraries(_core PRIVATE scatterflow::core)
    target_compile_definitions(_core PRIVATE QT_NO_KEYWORDS)
    set_target_properties(_core PROPERTIES LIBRARY_OUTPUT_DIRECTORY "${package}")
    file(GLOB package_files CONFIGURE_DEPENDS python/scatterflow/*.py python/scatterflow/*.pyi python/scatterflow/py.typed)
    add_custom_target(python_package ALL DEPENDS _core scatterflow-cli
        COMMAND "${CMAKE_COMMAND}" -E copy_if_different ${package_files} "$<TARGET_FILE:scatterflow-cli>" "${package}")
endif()
