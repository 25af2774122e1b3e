find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)

set(CMAKE_AUTOMOC ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
# Tests write short literals of mixed types, and spend their time in the product, not in themselves.
add_compile_options(-Wno-conversion -Wno-sign-compare -O0)
# The programs use the precompiled headers of a library, so they must be compiled as it is.
add_compile_options(-fPIC)

add_library(core_support STATIC support/block_reference.cpp support/circuits.cpp support/derivations.cpp
    support/format_reference.cpp support/kirchhoff.cpp support/programs.cpp support/random_graph.cpp
    support/random_network.cpp support/textbook.cpp)
target_link_libraries(core_support PUBLIC scatterflow::core Qt6::Test)
target_precompile_headers(core_support PRIVATE <QJsonObject> <QTest> <complex> <map> <random> <span> <stop_token>)
set_source_files_properties(support/kirchhoff.cpp PROPERTIES COMPILE_OPTIONS -O2 SKIP_PRECOMPILE_HEADERS ON)

# Each *_test.cpp in the folders is one program.
function(add_tests_in support)
    list(TRANSFORM ARGN APPEND "/*_test.cpp" OUTPUT_VARIABLE patterns)
    file(GLOB sources CONFIGURE_DEPENDS ${patterns})
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM name)
        add_executable(${name} ${source})
        target_link_libraries(${name} PRIVATE ${support})
        target_precompile_headers(${name} REUSE_FROM ${support})
        add_test(NAME ${name} COMMAND ${name})
        set(environment "SCATTERFLOW_SOURCE=${PROJECT_SOURCE_DIR}" "LRELEASE=${LRELEASE}" QT_QPA_PLATFORM=offscreen
            LC_ALL=C.UTF-8
            QTEST_DISABLE_STACK_DUMP=1)
        if(SCATTERFLOW_SANITIZE)
            list(APPEND environment SCATTERFLOW_SANITIZED=1
                # A finding must not pass for the command line's status of bad input.
                ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99
                "LSAN_OPTIONS=print_suppressions=0:suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/known_leaks.txt"
                "TSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/known_races.txt")
        endif()
        set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}")
    endforeach()
endfunction()

# These run in ./dev sanitize.
add_custom_target(sanitized_tests)
function(sanitize_tests)
    add_dependencies(sanitized_tests ${ARGN})
    set_tests_properties(${ARGN} PROPERTIES LABELS sanitized)
endfunction()

add_tests_in(core_support analysis blocks design edit exchange exercise io layout solve study symbolic time values)
get_property(core_tests DIRECTORY PROPERTY TESTS)
sanitize_tests(${core_tests})
target_link_libraries(properties_test PRIVATE rapidcheck)
target_link_libraries(lanes_test PRIVATE hwy::hwy)

if(SCATTERFLOW_PROGRAMS)
    add_tests_in(core_support cli shipping)
    foreach(name cli_test course_test design_command_test export_test latex_test time_command_test
        trace_command_test install_test translation_test)
        add_dependencies(${name} scatterflow-cli scatterflow)
    endforeach()
    # install_test builds them against the installed library. Here they only meet the warnings and clang-tidy.
    add_library(package_example OBJECT package/quarter_wave.cpp package/study.cpp)
    target_link_libraries(package_example PRIVATE scatterflow::core)

    add_library(editor_support STATIC support/editor.cpp)
    target_link_libraries(editor_support PUBLIC core_support scatterflow::ui)
    target_precompile_headers(editor_support PRIVATE
        <QJsonObject> <QMainWindow> <QPainter> <QTest> <complex> <condition_variable> <qcustomplot.h> <set> <span> <thread>)
    add_tests_in(editor_support ui)
    sanitize_tests(cli_test design_command_test time_command_test trace_command_test clients_test exporting_test
        monkey_test optimising_test teaching_test)
    add_dependencies(clients_test scatterflow-cli)

    if(SCATTERFLOW_PYTHON)
        add_test(NAME python_test COMMAND Python::Interpreter -m pytest -q "${CMAKE_CURRENT_SOURCE_DIR}/python/test_module.py"
            "${CMAKE_CURRENT_SOURCE_DIR}/python/test_boards.py")
        add_test(NAME pip_test COMMAND Python::Interpreter -m pytest -q "${CMAKE_CURRENT_SOURCE_DIR}/python/test_pip.py")
        set_tests_properties(python_test pip_test PROPERTIES ENVIRONMENT
            "PYTHONPATH=${PROJECT_BINARY_DIR}/python;SCATTERFLOW_BUILD=${PROJECT_BINARY_DIR};PYTHONDONTWRITEBYTECODE=1")
        # It calls the build system.
        set_tests_properties(pip_test PROPERTIES RUN_SERIAL ON)
    endif()

    add_executable(make_docs support/make_docs.cpp)
    target_link_libraries(make_docs PRIVATE editor_support)
    target_precompile_headers(make_docs REUSE_FROM editor_support)

    if(SCATTERFLOW_BENCHMARKS)
        find_package(benchmark REQUIRED)
        foreach(part core editor)
            add_executable(${part}_benchmark benchmarks/${part}_benchmark.cpp benchmarks/workloads.cpp)
            target_link_libraries(${part}_benchmark PRIVATE ${part}_support benchmark::benchmark)
            target_precompile_headers(${part}_benchmark REUSE_FROM ${part}_support)
        endforeach()
        target_sources(core_benchmark PRIVATE ../app/cli/heap.cpp)
    endif()
endif()
