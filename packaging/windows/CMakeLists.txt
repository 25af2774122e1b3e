# Builds the libraries that the Windows programs need, from the sources in Debian's archive.
cmake_minimum_required(VERSION 3.25)
project(WindowsLibraries NONE)
include(ExternalProject)

set(prefix "${CMAKE_INSTALL_PREFIX}")
file(STRINGS /etc/apt/sources.list mirror REGEX "^deb " LIMIT_COUNT 1)
string(REGEX MATCH "[a-z]+://[^ ]+" mirror "${mirror}")
cmake_host_system_information(RESULT jobs QUERY NUMBER_OF_LOGICAL_CORES)

# library(NAME FILE SHA256 LICENCES FILE... STEPS arguments of ExternalProject_Add...)
function(library name file checksum)
    cmake_parse_arguments(PARSE_ARGV 3 given "" "" "LICENCES;STEPS")
    ExternalProject_Add(${name} URL "${mirror}/pool/main/${file}" URL_HASH SHA256=${checksum}
        DOWNLOAD_EXTRACT_TIMESTAMP ON DOWNLOAD_NO_PROGRESS ON ${given_STEPS})
    ExternalProject_Add_Step(${name} licences DEPENDEES install WORKING_DIRECTORY <SOURCE_DIR>
        COMMAND mkdir -p "${prefix}/licences/${name}"
        COMMAND cp -r --parents ${given_LICENCES} "${prefix}/licences/${name}")
endfunction()

set(with_cmake CMAKE_ARGS "--toolchain=${CMAKE_CURRENT_SOURCE_DIR}/toolchain.cmake" "-DCMAKE_INSTALL_PREFIX=${prefix}"
    -DCMAKE_BUILD_TYPE=MinSizeRel -DBUILD_TESTING=OFF)
# CLN's test for intptr_t lacks the header that declares it.
set(with_autoconf CONFIGURE_COMMAND <SOURCE_DIR>/configure --host=x86_64-w64-mingw32 "--prefix=${prefix}" --disable-shared
    CC=x86_64-w64-mingw32-gcc-win32 CXX=x86_64-w64-mingw32-g++-win32
    --disable-dependency-tracking "PKG_CONFIG_LIBDIR=${prefix}/lib/pkgconfig" "CXXFLAGS=-O1 -std=gnu++17 -w -include stdint.h")

set(qt_options -DQT_UNITY_BUILD=ON -DQT_BUILD_EXAMPLES=OFF -DQT_BUILD_TESTS=OFF -DQT_GENERATE_SBOM=OFF)
set(unused_features dbus network sql testlib concurrent xml tabletevent vulkan dynamicgl androiddeployqt)
list(TRANSFORM unused_features REPLACE ".+" "-DFEATURE_\\0=OFF")
library(qt q/qt6-base/qt6-base_6.8.2+dfsg.orig.tar.xz e0dddfea4dabb8ae4ad9224d674bef21cd101a6a5126fe988e3af69b251260b8
    LICENCES LICENSES src/3rdparty/freetype/LICENSE.txt src/3rdparty/freetype/docs/FTL.TXT src/3rdparty/harfbuzz-ng/COPYING
        src/3rdparty/libpng/LICENSE src/3rdparty/md4c/LICENSE.md src/3rdparty/pcre2/LICENCE src/3rdparty/zlib/LICENSE
        src/3rdparty/double-conversion/LICENSE src/3rdparty/tinycbor/LICENSE
    STEPS ${with_cmake} ${qt_options} -DINPUT_opengl=no -DINPUT_libjpeg=no ${unused_features})
library(qt-svg q/qt6-svg/qt6-svg_6.8.2.orig.tar.xz aa2579f21ca66d19cbcf31d87e9067e07932635d36869c8239d4decd0a9dc1fa
    LICENCES LICENSES
    STEPS ${with_cmake} ${qt_options} DEPENDS qt)

# CLN defines some functions both inline and in a file of their own. Windows' linker refuses a second copy.
library(cln c/cln/cln_1.3.6.orig.tar.bz2 f492530e8879bda529009b6033e1923c8f4aae843149fc28c667c20b094d984a
    LICENCES COPYING
    STEPS ${with_autoconf} --without-gmp CPPFLAGS=-DNO_ASM
    PATCH_COMMAND sed -i "s/^inline const/inline __attribute__((always_inline)) const/" src/float/misc/cl_F_decode.cc
    BUILD_COMMAND make -s -j${jobs} SUBDIRS=src INSTALL_COMMAND make -s install SUBDIRS=src)
# GiNaC cannot assign a size_t to a number where that is longer than a long.
library(ginac g/ginac/ginac_1.8.6.orig.tar.bz2 00b320b1116cae5b7b43364dbffb7912471d171f484d82764605d715858d975b
    LICENCES COPYING
    STEPS ${with_autoconf} DEPENDS cln
    PATCH_COMMAND sed -i "/ctx.modulus = .*size/s/? ctx/? (long)ctx/" ginac/factor.cpp
    BUILD_COMMAND make -s -j${jobs} SUBDIRS=ginac INSTALL_COMMAND make -s install SUBDIRS=ginac)

library(fftw f/fftw3/fftw3_3.3.10.orig.tar.gz 56c932549852cddcfafdab3820b0200c7742675be92179e59e6215b340e26467
    LICENCES COPYING COPYRIGHT
    STEPS ${with_cmake} -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTS=OFF -DDISABLE_FORTRAN=ON -DCMAKE_C_FLAGS=-DWITH_OUR_MALLOC)
library(highway h/highway/highway_1.2.0.orig.tar.gz 7e0be78b8318e8bdbf6fa545d2ecb4c90f947df03f7aadc42c1967f019e63343
    LICENCES LICENSE
    STEPS ${with_cmake} -DHWY_ENABLE_CONTRIB=OFF -DHWY_ENABLE_EXAMPLES=OFF -DHWY_ENABLE_TESTS=OFF)
# Of Highway's contributions only the mathematics is used, which is a header.
ExternalProject_Add_Step(highway mathematics DEPENDEES install WORKING_DIRECTORY <SOURCE_DIR>
    COMMAND cp --parents hwy/contrib/math/math-inl.h "${prefix}/include")

# Scatterflow's own build compiles this one. For Qt 6 it needs Debian's patch.
library(qcustomplot-debian q/qcustomplot/qcustomplot_2.1.0+dfsg1-3.1.debian.tar.xz
    d176bc930aae1f5e3152fa55a6488c21791db4efc0fcc243998aedee1338ce4c
    LICENCES copyright
    STEPS CONFIGURE_COMMAND true BUILD_COMMAND true INSTALL_COMMAND true)
ExternalProject_Get_Property(qcustomplot-debian SOURCE_DIR)
library(qcustomplot q/qcustomplot/qcustomplot_2.1.0+dfsg1.orig.tar.gz
    b633167e3d4352ea5aa66bb7d51f7db43b82558cdab9231823ae8af338ab22d4
    LICENCES GPL.txt
    STEPS PATCH_COMMAND patch -p1 -i "${SOURCE_DIR}/patches/02_fix_header_build.patch" DEPENDS qcustomplot-debian
    CONFIGURE_COMMAND true BUILD_COMMAND true
    INSTALL_COMMAND install -p -D -t "${prefix}/qcustomplot" <SOURCE_DIR>/qcustomplot.h <SOURCE_DIR>/qcustomplot.cpp)
