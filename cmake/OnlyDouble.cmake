# Makes long double a double on x86, to try what Apple Silicon will compute.
add_compile_options(-mlong-double-64)

# The system's library still expects 80 bits in sinl and its like. So each of them becomes a jump to its twin for
# doubles, hidden from the other libraries.
set(functions acos acosh asin asinh atan atan2 atanh ceil cos cosh exp expm1 floor fmod frexp hypot ldexp llround log log10
    log1p lround pow remainder round sin sincos sinh sqrt tan tanh
    cabs cacos cacosh carg casin casinh catan catanh ccos ccosh cexp clog cpow csin csinh csqrt ctan ctanh)
set(jumps ".text")
foreach(name IN LISTS functions)
    string(APPEND jumps "\\n.globl ${name}l\\n.hidden ${name}l\\n${name}l: jmp ${name}")
endforeach()
file(CONFIGURE OUTPUT only_double.cpp CONTENT "asm(\"${jumps}\");\n")
add_library(only_double OBJECT "${PROJECT_BINARY_DIR}/only_double.cpp")
link_libraries("$<BUILD_INTERFACE:$<TARGET_OBJECTS:only_double>>")
