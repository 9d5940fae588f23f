fasor_glob(cli_sources cli/*.cpp cli/*.h)
add_executable(fasor-cli ${cli_sources})
target_link_libraries(fasor-cli PRIVATE fasor_core fasor_translations)
fasor_unite_by_folder(fasor-cli)
fasor_precompile(fasor-cli core)

# A large recording costs less with it than with glibc's malloc. Sanitizers bring their own.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
    find_library(FASOR_TCMALLOC NAMES tcmalloc_minimal libtcmalloc_minimal.so.4)
    if(FASOR_TCMALLOC)
        target_link_libraries(fasor-cli PRIVATE "${FASOR_TCMALLOC}")
    endif()
endif()

add_executable(fasor WIN32 window/main.cpp)
target_link_libraries(fasor PRIVATE fasor_ui fasor_translations)

if(WIN32)
    include("${PROJECT_SOURCE_DIR}/installer/windows/Resources.cmake")
    fasor_add_windows_resources(fasor "Fasor")
    fasor_add_windows_resources(fasor-cli "Fasor command line")
endif()
