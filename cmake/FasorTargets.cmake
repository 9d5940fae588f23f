# What every target of the project shares.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_AUTOMOC ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
# A static library needs only its dependencies' headers, so all of them can compile at once.
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)

add_library(fasor_options INTERFACE)
target_include_directories(fasor_options INTERFACE "${PROJECT_SOURCE_DIR}")
target_compile_definitions(fasor_options INTERFACE
    FASOR_VERSION="${PROJECT_VERSION}" QT_RESTRICTED_CAST_FROM_ASCII QT_NO_CAST_TO_ASCII QT_NO_FOREACH)
if(MSVC)
    target_compile_options(fasor_options INTERFACE /W3 /bigobj /utf-8 /permissive- $<$<BOOL:${FASOR_WERROR}>:/WX>)
    target_compile_definitions(fasor_options INTERFACE NOMINMAX)
else()
    target_compile_options(fasor_options INTERFACE
        -Wall -Wextra -Wpedantic -Wnon-virtual-dtor -Woverloaded-virtual $<$<BOOL:${FASOR_WERROR}>:-Werror>)
endif()
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    # Qt asks for -fPIC, under which GCC would inline no function that a shared library could replace.
    target_compile_options(fasor_options INTERFACE -fno-semantic-interposition -fno-plt)
endif()
if(MINGW)
    # A folder compiled as one unit has more sections than a plain COFF object can hold.
    target_compile_options(fasor_options INTERFACE -Wa,-mbig-obj)
endif()

find_program(FASOR_MOLD mold)
if(FASOR_MOLD AND CMAKE_SYSTEM_NAME STREQUAL "Linux" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 12.1)
    target_link_options(fasor_options INTERFACE -fuse-ld=mold)
endif()

# Sources are globbed: a folder is a component, and a new file needs no list.
function(fasor_glob variable)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${ARGN})
    set(${variable} ${files} PARENT_SCOPE)
endfunction()

# Compiles each folder as one unit, which is about three times quicker. A file-local name must
# therefore be unique within its folder.
function(fasor_unite_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${FASOR_UNITY} UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME folder)
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${folder}")
    endforeach()
endfunction()

# fasor_precompile(TARGET core|widgets)
function(fasor_precompile target kind)
    if(FASOR_PCH)
        target_precompile_headers(${target} PRIVATE "${PROJECT_SOURCE_DIR}/cmake/precompiled_${kind}.h")
    endif()
endfunction()
