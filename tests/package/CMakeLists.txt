# Programs of their own, which use the installed library: one through the facade, and one as version 0.1 offered it.
cmake_minimum_required(VERSION 3.25)
project(QuarterWave LANGUAGES CXX)

find_package(scatterflow REQUIRED)
foreach(name study quarter_wave)
    add_executable(${name} ${name}.cpp)
    target_link_libraries(${name} PRIVATE scatterflow::core)
endforeach()
