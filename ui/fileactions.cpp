#include "ui/fileactions.h"

#include "ui/mainwindow.h"
#include "ui/widgets/files.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/translated.h"

#include <QDir>
#include <QFileInfo>
#include <QMenu>
#include <QMessageBox>

namespace fasor {

FileActions::FileActions(MainWindow &window)
    : QObject(&window)
    , m_window(window)
{
    constexpr auto file = MainWindow::Menu::File;
    Workspace &workspace = window.workspace();
    QAction *create =
        window.addMenuAction(file, "newSite", [] { return tr("&New site"); }, "new", QKeySequence::New);
    QAction *open = window.addMenuAction(
        file, "openSite", [] { return tr("&Open a site…"); }, "open", QKeySequence::Open);
    QMenu *recent = window.menu(file)->addMenu(QString());
    keepTranslated(recent, [recent] { recent->setTitle(tr("&Recent sites")); });
    QAction *demo = window.addMenuAction(file, "openDemo", [] { return tr("Open the &demo"); }, "play");
    window.menu(file)->addSeparator();
    QAction *save =
        window.addMenuAction(file, "saveSite", [] { return tr("&Save"); }, "save", QKeySequence::Save);
    QAction *saveAs = window.addMenuAction(
        file, "saveSiteAs", [] { return tr("Save &as…"); }, {}, Qt::CTRL | Qt::SHIFT | Qt::Key_S);
    QAction *close = window.addMenuAction(
        file, "closeSite", [] { return tr("&Close the site"); }, {}, Qt::CTRL | Qt::Key_W);
    window.menu(file)->addSeparator();
    QAction *exportCsv = window.addMenuAction(
        file, "exportCsv", [] { return tr("&Export CSV…"); }, "export", Qt::CTRL | Qt::Key_E);

    window.addToStartPage(demo,
                          [] { return tr("Simulated meters of every model, to try everything safely."); });
    window.addToStartPage(open, [] { return tr("Carry on with a site that you saved."); });

    connect(create, &QAction::triggered, this, [this, &workspace] {
        if (!offerToSave())
            return;
        workspace.close();
        workspace.setSite({});
    });
    connect(open, &QAction::triggered, this, [this] {
        if (const QString path = Files::toOpen(&m_window, tr("Open a site"), siteFilter()); !path.isEmpty())
            this->open(path);
    });
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecent(recent); });
    connect(demo, &QAction::triggered, this, &FileActions::openDemo);
    connect(save, &QAction::triggered, this, &FileActions::save);
    connect(saveAs, &QAction::triggered, this, &FileActions::saveAs);
    connect(close, &QAction::triggered, this, [this, &workspace] {
        if (offerToSave())
            workspace.close();
    });
    connect(exportCsv, &QAction::triggered, this, &FileActions::exportPage);

    const auto updateActions = [=, &window, &workspace] {
        // The demo's ports are gone once it closes, so a saved copy would be useless.
        save->setEnabled(workspace.isOpen() && !workspace.isDemo());
        saveAs->setEnabled(save->isEnabled());
        close->setEnabled(workspace.isOpen());
        recent->setEnabled(!Workspace::recentPaths().isEmpty());
        exportCsv->setEnabled(workspace.isOpen() && window.currentPage()
                              && window.currentPage()->canExport());
    };
    connect(&workspace, &Workspace::changed, this, updateActions);
    connect(&window, &MainWindow::pageChanged, this, updateActions);
    updateActions();
}

void FileActions::addQuit()
{
    m_window.menu(MainWindow::Menu::File)->addSeparator();
    QAction *quit = m_window.addMenuAction(
        MainWindow::Menu::File, "quit", [] { return tr("&Quit"); }, {}, Qt::CTRL | Qt::Key_Q);
    connect(quit, &QAction::triggered, &m_window, &QWidget::close);
}

void FileActions::open(const QString &path)
{
    if (!offerToSave())
        return;
    if (const auto opened = m_window.workspace().open(path); !opened)
        showError(&m_window, tr("The site cannot be opened"), opened.error().message);
}

void FileActions::openDemo()
{
    if (!offerToSave())
        return;
    if (const auto opened = m_window.workspace().openDemo(); !opened)
        showError(&m_window, tr("The site cannot be opened"), opened.error().message);
}

bool FileActions::save()
{
    const QString path = m_window.workspace().path();
    return path.isEmpty() ? saveAs() : saveTo(path);
}

bool FileActions::saveAs()
{
    const QString path =
        Files::toSave(&m_window, tr("Save the site"), siteFilter(), m_window.workspace().title() + ".fasor");
    return !path.isEmpty() && saveTo(path);
}

bool FileActions::saveTo(const QString &path)
{
    const bool isSameFile = QFileInfo(path) == QFileInfo(m_window.workspace().path());
    if (const QStringList conflicts = isSameFile ? m_window.workspace().conflicts() : QStringList();
        !conflicts.isEmpty()
        && !confirm(
            &m_window, tr("Someone else has changed this site too"),
            tr("Both of you changed: %1. Saving keeps your version of these, and their other changes. To keep both versions, cancel and use Save as.")
                .arg(conflicts.mid(0, 10).join(", ")),
            tr("Keep mine")))
        return false;
    const auto saved = m_window.workspace().saveAs(path);
    if (!saved)
        showError(&m_window, tr("The site was not saved"), saved.error().message);
    return bool(saved);
}

bool FileActions::offerToSave()
{
    if (!m_window.workspace().isModified())
        return true;
    QMessageBox box(QMessageBox::Question, tr("Save the site"), {},
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_window);
    box.setTextFormat(Qt::PlainText);
    box.setText(tr("“%1” has changes that are not saved.").arg(m_window.workspace().title()));
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void FileActions::exportPage()
{
    Page *page = m_window.currentPage();
    const QString name = m_window.scopeTitle() + u' ' + page->title()
                         + QDateTime::currentDateTime().toString(" yyyy-MM-dd HHmm");
    if (page->exportInBackground(name))
        return;
    Files::exportCsv(&m_window, name, m_window.workspace().site().zone(),
                     [page](CsvWriter &csv) { page->exportCsv(csv); });
}

void FileActions::listRecent(QMenu *menu)
{
    menu->clear();
    for (const QString &path : Workspace::recentPaths())
        menu->addAction(withoutMnemonic(QDir::toNativeSeparators(path)), this, [this, path] { open(path); });
}

} // namespace fasor
