# Language, warnings, sanitizers and build speed, for every target.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

add_compile_definitions(QT_DISABLE_DEPRECATED_BEFORE=0x060400)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    add_compile_options(-Wall -Wextra -Wconversion -Wshadow -Wpedantic)
    if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
        add_compile_options(-fno-semantic-interposition)
    endif()
endif()
if(MINGW)
    # Units have more sections than plain COFF allows. GCC does not align the stack for AVX on Windows.
    add_compile_options(-Wa,-mbig-obj -Wa,-muse-unaligned-vector-move)
    # As much stack as on Linux, which the limits on nesting assume.
    add_link_options(LINKER:--stack,8388608)
endif()
# Before version 20, libc++ keeps std::jthread behind a flag.
include(CheckCXXSourceCompiles)
check_cxx_source_compiles("#include <thread>\nint main() { return sizeof(std::jthread); }" has_jthread)
if(NOT has_jthread AND CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    add_compile_options(-fexperimental-library)
endif()
if(SCATTERFLOW_WERROR)
    add_compile_options(-Werror)
endif()
if(SCATTERFLOW_SANITIZE)
    add_compile_options(-fsanitize=${SCATTERFLOW_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${SCATTERFLOW_SANITIZE})
endif()

if(SCATTERFLOW_FUZZERS)
    add_compile_options(-fsanitize=fuzzer-no-link -w)
endif()

# These settings let ccache work with precompiled headers.
find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}" CCACHE_NOHASHDIR=1 CCACHE_DEPEND=1
        CCACHE_INODECACHE=1 CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime "${CCACHE}")
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        add_compile_options(-fpch-preprocess)
    endif()
endif()

# Compiles the sources of each of the target's folders as one unit, since most of the time goes into headers. So two
# files of a folder cannot give one name to different things. ./dev lint compiles each file alone.
function(build_by_folder target)
    if(NOT SCATTERFLOW_UNITY)
        return()
    endif()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "^${CMAKE_CURRENT_SOURCE_DIR}/.*\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME name)
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${name})
    endforeach()
endfunction()
