file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(scatterflow_core STATIC ${sources})
add_library(scatterflow::core ALIAS scatterflow_core)
target_include_directories(scatterflow_core PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
target_compile_features(scatterflow_core PUBLIC cxx_std_20)
target_link_libraries(scatterflow_core
    PUBLIC Qt6::Core
    PRIVATE Threads::Threads hwy::hwy PkgConfig::GiNaC PkgConfig::FFTW
            "$<BUILD_INTERFACE:Eigen3::Eigen>" "$<BUILD_INTERFACE:FastFloat::fast_float>")
target_precompile_headers(scatterflow_core PRIVATE
    <QCoreApplication> <QHash> <QJsonObject> <QPoint> <QStringList>
    <algorithm> <complex> <functional> <map> <memory> <optional> <span> <variant> <vector>)
build_by_folder(scatterflow_core)

find_program(LRELEASE lrelease REQUIRED HINTS "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}")
file(GLOB catalogues "${PROJECT_SOURCE_DIR}/resources/translations/*de.ts")
add_custom_command(OUTPUT de.qm DEPENDS ${catalogues} COMMAND "${LRELEASE}" -silent ${catalogues} -qm de.qm)
file(CONFIGURE OUTPUT translations.qrc CONTENT "<RCC><qresource prefix='translations'><file>de.qm</file></qresource></RCC>")
qt_add_resources(translations "${CMAKE_CURRENT_BINARY_DIR}/translations.qrc")
target_sources(scatterflow_core PRIVATE ${translations})
set_source_files_properties(${translations} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# Highway includes this file once for each processor.
set_source_files_properties(solve/lanes.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# Without optimisation, Eigen's products would take minutes in the sanitizers' builds.
set_source_files_properties(time/low_band.cpp PROPERTIES COMPILE_OPTIONS -O2 SKIP_PRECOMPILE_HEADERS ON)

# Clang takes over ten minutes to instrument the unrolled lanes. They parse nothing, and ./dev sanitize covers them.
if(SCATTERFLOW_FUZZERS)
    set_source_files_properties(solve/lanes.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=all SKIP_PRECOMPILE_HEADERS ON)
endif()
