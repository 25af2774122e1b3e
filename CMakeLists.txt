cmake_minimum_required(VERSION 3.25)
project(Scatterflow VERSION 0.1.0 LANGUAGES CXX DESCRIPTION "Signal-flow editor for microwave networks")

option(SCATTERFLOW_PROGRAMS "Build the editor and the command line, not only the core library" ON)
option(SCATTERFLOW_TESTS "Build the tests" OFF)
option(SCATTERFLOW_BENCHMARKS "Build the benchmarks" OFF)
option(SCATTERFLOW_FUZZERS "Build the fuzz targets for libFuzzer, which needs Clang" OFF)
option(SCATTERFLOW_UNITY "Compile each folder as one unit, which is several times as quick" ON)
option(SCATTERFLOW_WERROR "Treat compiler warnings as errors" OFF)
set(SCATTERFLOW_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

include(cmake/Compiler.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core)
find_package(Threads REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(hwy REQUIRED)
find_package(FastFloat REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GiNaC REQUIRED IMPORTED_TARGET ginac)
add_subdirectory(core)

if(SCATTERFLOW_PROGRAMS)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg PrintSupport DBus)
    find_package(QCustomPlotQt6 REQUIRED)
    add_subdirectory(ui)
    add_subdirectory(app)
endif()

include(cmake/Install.cmake)

if(SCATTERFLOW_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()

if(SCATTERFLOW_TESTS OR SCATTERFLOW_FUZZERS)
    add_subdirectory(tests/fuzz)
endif()
