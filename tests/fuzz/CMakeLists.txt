# Without libFuzzer the targets are only compiled, so that they keep up with the code and clang-tidy sees them.
foreach(name citi_fuzzer csv_fuzzer expression_fuzzer mdif_fuzzer qucs_fuzzer schematic_fuzzer sflow_fuzzer spice_fuzzer
    touchstone_fuzzer)
    if(SCATTERFLOW_FUZZERS)
        add_executable(${name} ${name}.cpp)
        target_link_options(${name} PRIVATE -fsanitize=fuzzer)
    else()
        add_library(${name} OBJECT ${name}.cpp)
    endif()
    target_link_libraries(${name} PRIVATE scatterflow::core)
endforeach()
