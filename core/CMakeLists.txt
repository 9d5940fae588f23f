fasor_glob(sources *.cpp *.h)
add_library(fasor_core STATIC ${sources})
target_link_libraries(fasor_core PUBLIC
    fasor_options QCoro6::Coro Qt6::Concurrent Qt6::Core Qt6::Gui Qt6::Network Qt6::SerialBus Qt6::SerialPort Qt6::Sql)
target_link_libraries(fasor_core PRIVATE PkgConfig::mosquitto PkgConfig::workbooks PkgConfig::yaml qt6keychain)
fasor_unite_by_folder(fasor_core)
fasor_precompile(fasor_core core)

fasor_glob(resources "${PROJECT_SOURCE_DIR}/resources/models/*.json" "${PROJECT_SOURCE_DIR}/resources/study/*.json"
    "${PROJECT_SOURCE_DIR}/resources/sql/*.sql")
qt_add_resources(fasor_core catalog
    PREFIX /
    BASE "${PROJECT_SOURCE_DIR}/resources"
    FILES ${resources} "${PROJECT_SOURCE_DIR}/resources/quantities.json" "${PROJECT_SOURCE_DIR}/resources/demo.fasor"
        "${PROJECT_SOURCE_DIR}/resources/import/words.json")
