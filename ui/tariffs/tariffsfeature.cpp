#include "ui/tariffs/tariffsfeature.h"

#include "ui/shell/shell.h"
#include "ui/tariffs/tariffpage.h"

namespace fasor {

void TariffsFeature::install(Shell &shell)
{
    shell.addPage(new TariffPage, Page::Place::Tariffs);
}

} // namespace fasor
