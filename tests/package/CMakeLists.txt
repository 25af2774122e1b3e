# A program of its own, which uses the installed library.
cmake_minimum_required(VERSION 3.25)
project(QuarterWave LANGUAGES CXX)

find_package(scatterflow REQUIRED)
add_executable(quarter_wave quarter_wave.cpp)
target_link_libraries(quarter_wave PRIVATE scatterflow::core)
