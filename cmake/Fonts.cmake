# Finds the fonts of the figures, and lists their files in "fonts". ui/figures/typeset/fonts.cpp loads them.

set(SCATTERFLOW_FONTS "" CACHE PATH "A folder with the fonts STIXGeneral and DejaVu Sans, where the system has none")
set(fonts "")
foreach(name STIXGeneral-Regular.otf STIXGeneral-Italic.otf DejaVuSans.ttf DejaVuSans-Bold.ttf)
    find_file(font_${name} ${name} NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH
        PATHS "${SCATTERFLOW_FONTS}" ENV SCATTERFLOW_FONTS /usr/share/fonts "$ENV{HOME}/Library/Fonts"
        PATH_SUFFIXES opentype/stix truetype/dejavu OTF TTF)
    if(font_${name})
        list(APPEND fonts "${font_${name}}")
    else()
        message(WARNING "${name} was not found, so figures may get another font. SCATTERFLOW_FONTS can name its folder.")
    endif()
endforeach()
