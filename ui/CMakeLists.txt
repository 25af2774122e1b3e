set(resources "${PROJECT_SOURCE_DIR}/resources")

# What draws, exports and translates needs no widgets, so that the command line can use it too.
file(GLOB_RECURSE figure_sources CONFIGURE_DEPENDS figures/*.cpp figures/*.h)
add_library(scatterflow_figures STATIC ${figure_sources})
add_library(scatterflow::figures ALIAS scatterflow_figures)
target_link_libraries(scatterflow_figures PUBLIC scatterflow::core Qt6::Gui PRIVATE Qt6::Svg)
target_precompile_headers(scatterflow_figures PRIVATE
    <QCoreApplication> <QJsonObject> <QPainter> <QPainterPath>
    <algorithm> <complex> <functional> <map> <span> <stop_token> <variant>)
build_by_folder(scatterflow_figures)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(REMOVE_ITEM sources ${figure_sources})
add_library(scatterflow_ui STATIC ${sources})
add_library(scatterflow::ui ALIAS scatterflow_ui)
set_target_properties(scatterflow_ui PROPERTIES AUTOMOC ON)
target_link_libraries(scatterflow_ui
    PUBLIC scatterflow::figures Qt6::Widgets QCustomPlotQt6::QCustomPlotQt6
    PRIVATE Qt6::Svg Qt6::PrintSupport Threads::Threads)
if(SCATTERFLOW_DBUS AND TARGET Qt6::DBus)
    target_link_libraries(scatterflow_ui PRIVATE Qt6::DBus)
    target_compile_definitions(scatterflow_ui PRIVATE SCATTERFLOW_DBUS)
endif()
target_precompile_headers(scatterflow_ui PRIVATE
    <QApplication> <QBoxLayout> <QComboBox> <QJsonObject> <QLabel> <QLineEdit> <QMenu> <QMouseEvent> <QPainter>
    <QPainterPath> <QTimer> <QToolButton> <QUndoStack>
    <algorithm> <complex> <condition_variable> <functional> <map> <set> <span> <thread> <unordered_map> <variant>)
build_by_folder(scatterflow_ui)

file(GLOB bundled CONFIGURE_DEPENDS "${resources}/icons/*.svg" "${resources}/examples/*.sflow"
    "${resources}/exercises/*.sflow")
qt_add_resources(scatterflow_ui bundled PREFIX "/" BASE "${resources}" FILES ${bundled})
file(GLOB manual CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*.md" "${PROJECT_SOURCE_DIR}/docs/pictures/*.png")
# Only the README shows this one.
list(FILTER manual EXCLUDE REGEX "/pictures/editor\\.png$")
qt_add_resources(scatterflow_ui manual PREFIX "/" BASE "${PROJECT_SOURCE_DIR}" FILES ${manual})
