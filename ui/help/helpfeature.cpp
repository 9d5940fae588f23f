#include "ui/help/helpfeature.h"

#include "ui/help/manualdialog.h"
#include "ui/shell/shell.h"

#include <QAction>
#include <QDesktopServices>
#include <QDir>
#include <QMessageBox>
#include <QUrl>

namespace fasor {

void HelpFeature::install(Shell &shell)
{
    constexpr auto help = Shell::Menu::Help;
    QWidget *frame = shell.frame();
    const QAction *manual =
        shell.addMenuAction(help, "manual", [] { return tr("&Manual"); }, "report", Qt::Key_F1);
    QObject::connect(manual, &QAction::triggered, frame,
                     [frame, &services = shell.services(), dialog = QPointer<ManualDialog>()]() mutable {
                         if (!dialog)
                             dialog = new ManualDialog(frame);
                         const Page *page = services.workspace.isOpen() ? services.navigator.page() : nullptr;
                         dialog->showTopic(page ? page->topic() : QString());
                         dialog->show();
                         dialog->activateWindow();
                     });
    const QAction *folder = shell.addMenuAction(
        help, "modelsFolder", [] { return tr("Open the folder for your own &descriptors"); }, "open");
    QObject::connect(folder, &QAction::triggered, frame, [] {
        QDir().mkpath(Catalog::userFolder());
        QDesktopServices::openUrl(QUrl::fromLocalFile(Catalog::userFolder()));
    });
    const QAction *about = shell.addMenuAction(help, "about", [] { return tr("&About Fasor"); }, "info");
    QObject::connect(about, &QAction::triggered, frame, [frame] {
        const QStringList paragraphs = {
            "<b>Fasor " + QCoreApplication::applicationVersion() + "</b>",
            tr("Commission and monitor Modbus power meters"),
            tr("Free software under the GNU GPL, version 3, with no warranty. Built with Qt %1.")
                .arg(QString::fromLatin1(qVersion()))};
        QMessageBox::about(frame, tr("About Fasor"), "<p>" + paragraphs.join("</p><p>") + "</p>");
    });
}

} // namespace fasor
