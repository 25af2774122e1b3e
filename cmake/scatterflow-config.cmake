# Finds scatterflow::core, and the libraries that it is linked with.
include(CMakeFindDependencyMacro)
find_dependency(Qt6 6.4 COMPONENTS Core)
find_dependency(Threads)
find_dependency(hwy)
find_dependency(PkgConfig)
pkg_check_modules(GiNaC REQUIRED QUIET IMPORTED_TARGET ginac)
pkg_check_modules(FFTW REQUIRED QUIET IMPORTED_TARGET fftw3)
include("${CMAKE_CURRENT_LIST_DIR}/scatterflow-targets.cmake")
