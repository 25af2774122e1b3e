# Gives the target QCustomPlotQt6::QCustomPlotQt6. Only Debian has a CMake package for it. Other systems have a plain
# library, and its makers hand out just qcustomplot.h and qcustomplot.cpp.

set(SCATTERFLOW_QCUSTOMPLOT "$ENV{SCATTERFLOW_QCUSTOMPLOT}" CACHE PATH
    "A folder with qcustomplot.h and qcustomplot.cpp, to build in place of an installed one")

if(SCATTERFLOW_QCUSTOMPLOT)
    add_library(qcustomplot STATIC "${SCATTERFLOW_QCUSTOMPLOT}/qcustomplot.cpp" "${SCATTERFLOW_QCUSTOMPLOT}/qcustomplot.h")
    # Its source is held neither to our warnings nor to our limit on what Qt has deprecated.
    set_target_properties(qcustomplot PROPERTIES AUTOMOC ON)
    target_compile_options(qcustomplot PRIVATE -w -UQT_DISABLE_DEPRECATED_BEFORE)
    target_include_directories(qcustomplot SYSTEM PUBLIC "${SCATTERFLOW_QCUSTOMPLOT}")
    target_link_libraries(qcustomplot PUBLIC Qt6::Widgets Qt6::PrintSupport)
    add_library(QCustomPlotQt6::QCustomPlotQt6 ALIAS qcustomplot)
    return()
endif()

find_package(QCustomPlotQt6 QUIET)
if(NOT QCustomPlotQt6_FOUND)
    find_path(QCustomPlot_INCLUDE_DIR qcustomplot.h)
    find_library(QCustomPlot_LIBRARY NAMES qcustomplot-qt6 QCustomPlotQt6 qcustomplot)
    if(NOT QCustomPlot_INCLUDE_DIR OR NOT QCustomPlot_LIBRARY)
        message(FATAL_ERROR "QCustomPlot for Qt 6 was not found. Install it, or set SCATTERFLOW_QCUSTOMPLOT to its source.")
    endif()
    add_library(QCustomPlotQt6::QCustomPlotQt6 UNKNOWN IMPORTED)
    set_target_properties(QCustomPlotQt6::QCustomPlotQt6 PROPERTIES IMPORTED_LOCATION "${QCustomPlot_LIBRARY}")
    target_include_directories(QCustomPlotQt6::QCustomPlotQt6 INTERFACE "${QCustomPlot_INCLUDE_DIR}")
    target_link_libraries(QCustomPlotQt6::QCustomPlotQt6 INTERFACE Qt6::Widgets Qt6::PrintSupport)
endif()
target_compile_definitions(QCustomPlotQt6::QCustomPlotQt6 INTERFACE QCUSTOMPLOT_USE_LIBRARY)
