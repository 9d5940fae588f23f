find_package(Qt6 REQUIRED COMPONENTS Test)
set(programs_folder "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/bin")

set(environment QT_QPA_PLATFORM=offscreen)
if(WIN32)
    # There, the offscreen platform finds no fonts by itself, and Qt logs to the debugger.
    list(APPEND environment "QT_QPA_FONTDIR=$ENV{SystemRoot}/Fonts" QT_FORCE_STDERR_LOGGING=1)
endif()

# fasor_add_tests(core|widgets SUPPORT folder TESTS folders… LIBRARIES targets…)
#
# Each tst_NAME.cpp becomes the program tests/bin/tst_NAME, and a test named after its path. The support
# library is linked to them all, and lends them its precompiled headers.
function(fasor_add_tests kind)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "SUPPORT" "TESTS;LIBRARIES")
    set(support fasor_${kind}_test_support)
    fasor_glob(support_sources ${arg_SUPPORT}/*.cpp ${arg_SUPPORT}/*.h)
    add_library(${support} STATIC ${support_sources})
    fasor_unite_by_folder(${support})
    target_link_libraries(${support} PUBLIC ${arg_LIBRARIES} Qt6::Test)
    target_compile_definitions(${support} PUBLIC
        FASOR_SOURCE_DIR="${PROJECT_SOURCE_DIR}" FASOR_BIN_DIR="${programs_folder}")
    if(FASOR_PCH)
        target_precompile_headers(${support} PRIVATE "${PROJECT_SOURCE_DIR}/cmake/precompiled_${kind}.h" <QTest> <QSignalSpy>)
    endif()

    list(TRANSFORM arg_TESTS APPEND "/tst_*.cpp")
    fasor_glob(sources ${arg_TESTS})
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM program)
        add_executable(${program} "${source}")
        target_link_libraries(${program} PRIVATE ${support} fasor_translations)
        if(FASOR_PCH)
            target_precompile_headers(${program} REUSE_FROM ${support})
        endif()
        if(source MATCHES "/tests/(app|core/uplink)/")
            add_dependencies(${program} fasor-cli)
        endif()

        cmake_path(RELATIVE_PATH source OUTPUT_VARIABLE name)
        string(REGEX REPLACE "tst_(.*)\\.cpp$" "\\1" name "${name}")
        add_test(NAME ${name} COMMAND ${program})
        set_tests_properties(${name} PROPERTIES TIMEOUT 600 ENVIRONMENT "${environment}")
    endforeach()
endfunction()

fasor_add_tests(core SUPPORT support TESTS core app LIBRARIES fasor_core)
fasor_add_tests(widgets SUPPORT ui/support TESTS ui LIBRARIES fasor_ui fasor_core_test_support)

target_link_libraries(tst_workbook PRIVATE PkgConfig::workbooks)
pkg_check_modules(libmodbus IMPORTED_TARGET libmodbus)
if(libmodbus_FOUND AND TARGET tst_peers)
    target_link_libraries(tst_peers PRIVATE PkgConfig::libmodbus)
    target_compile_definitions(tst_peers PRIVATE FASOR_HAS_LIBMODBUS)
endif()

foreach(folder benchmarks fuzz)
    fasor_glob(present ${folder}/CMakeLists.txt)
    if(present)
        add_subdirectory(${folder})
    endif()
endforeach()
