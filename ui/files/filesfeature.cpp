#include "ui/files/filesfeature.h"

#include "ui/shell/shell.h"
#include "ui/widgets/files.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/translated.h"

#include <QDir>
#include <QMenu>

namespace fasor {

void FilesFeature::install(Shell &shell)
{
    addOpening(shell);
    shell.menu(Shell::Menu::File)->addSeparator();
    addSaving(shell);
    shell.menu(Shell::Menu::File)->addSeparator();
    addExport(shell);
}

void FilesFeature::addOpening(Shell &shell)
{
    constexpr auto file = Shell::Menu::File;
    SiteDocument &document = shell.services().document;
    const QAction *create =
        shell.addMenuAction(file, "newSite", [] { return tr("&New site"); }, "new", QKeySequence::New);
    QAction *open =
        shell.addMenuAction(file, "openSite", [] { return tr("&Open a site…"); }, "open", QKeySequence::Open);
    QMenu *recent = shell.menu(file)->addMenu(QString());
    keepTranslated(recent, [recent] { recent->setTitle(tr("&Recent sites")); });
    QAction *demo = shell.addMenuAction(file, "openDemo", [] { return tr("Open the &demo"); }, "play");
    shell.addToToolBar(open, Shell::Tool::File);
    shell.addToStartPage(demo,
                         [] { return tr("Simulated meters of every model, to try everything safely."); });
    shell.addToStartPage(open, [] { return tr("Carry on with a site that you saved."); });

    QObject::connect(create, &QAction::triggered, create, [&document] { document.create(); });
    QObject::connect(open, &QAction::triggered, open, [&document] { document.chooseAndOpen(); });
    QObject::connect(demo, &QAction::triggered, demo, [&document] { document.openDemo(); });
    QObject::connect(recent, &QMenu::aboutToShow, recent, [&document, recent] {
        recent->clear();
        for (const QString &path : Workspace::recentPaths())
            recent->addAction(withoutMnemonic(QDir::toNativeSeparators(path)), recent,
                              [&document, path] { document.open(path); });
    });
    const auto enable = [recent] { recent->setEnabled(!Workspace::recentPaths().isEmpty()); };
    QObject::connect(&shell.services().workspace, &Workspace::changed, recent, enable);
    enable();
}

void FilesFeature::addSaving(Shell &shell)
{
    constexpr auto file = Shell::Menu::File;
    const Workspace &workspace = shell.services().workspace;
    SiteDocument &document = shell.services().document;
    QAction *save =
        shell.addMenuAction(file, "saveSite", [] { return tr("&Save"); }, "save", QKeySequence::Save);
    QAction *saveAs = shell.addMenuAction(
        file, "saveSiteAs", [] { return tr("Save &as…"); }, {}, Qt::CTRL | Qt::SHIFT | Qt::Key_S);
    QAction *close = shell.addMenuAction(
        file, "closeSite", [] { return tr("&Close the site"); }, {}, Qt::CTRL | Qt::Key_W);
    shell.addToToolBar(save, Shell::Tool::File);

    QObject::connect(save, &QAction::triggered, save, [&document] { document.save(); });
    QObject::connect(saveAs, &QAction::triggered, saveAs, [&document] { document.saveAs(); });
    QObject::connect(close, &QAction::triggered, close, [&document] { document.close(); });
    const auto enable = [=, &workspace] {
        // The demo's ports are gone once it closes, so a saved copy would be useless.
        save->setEnabled(workspace.isOpen() && !workspace.isDemo());
        saveAs->setEnabled(save->isEnabled());
        close->setEnabled(workspace.isOpen());
    };
    QObject::connect(&workspace, &Workspace::changed, save, enable);
    enable();
}

void FilesFeature::addExport(Shell &shell)
{
    const Workspace &workspace = shell.services().workspace;
    const Navigator &navigator = shell.services().navigator;
    QAction *action = shell.addMenuAction(
        Shell::Menu::File, "exportCsv", [] { return tr("&Export…"); }, "export", Qt::CTRL | Qt::Key_E);
    shell.addToToolBar(action, Shell::Tool::File);

    QObject::connect(action, &QAction::triggered, action, [&workspace, &navigator, frame = shell.frame()] {
        Page *page = navigator.page();
        const QString name = navigator.title() + u' ' + page->title()
                             + QDateTime::currentDateTime().toString(" yyyy-MM-dd HHmm");
        if (!page->exportInBackground(name))
            Files::exportTable(frame, name, workspace.site().zone(),
                               [page](TableWriter &table) { page->exportTable(table); });
    });
    const auto enable = [action, &workspace, &navigator] {
        action->setEnabled(workspace.isOpen() && navigator.page() && navigator.page()->canExport());
    };
    QObject::connect(&workspace, &Workspace::changed, action, enable);
    QObject::connect(&navigator, &Navigator::pageChanged, action, enable);
    enable();
}

} // namespace fasor
