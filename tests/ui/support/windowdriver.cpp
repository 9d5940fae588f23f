#include "tests/ui/support/windowdriver.h"

#include "core/support/language.h"
#include "ui/features.h"
#include "ui/preferences/preferencesfeature.h"
#include "ui/widgets/theme.h"

#include <QAction>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QSettings>
#include <QTimer>

namespace fasor::testing {

WindowDriver::WindowDriver(const Catalog &catalog)
{
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    // The offscreen platform remarks on every window that it shows.
    static const QtMessageHandler report =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext &context, const QString &text) {
            if (!text.startsWith("This plugin does not support"))
                report(type, context, text);
        });
    QSettings().clear();
    QSettings().setValue("language", "en");
    PreferencesFeature::applySaved();
    m_window = std::make_unique<MainWindow>(catalog, allFeatures());
    m_window->resize(1366, 768);
    m_window->show();
    std::ignore = QTest::qWaitForWindowExposed(m_window.get());
}

bool WindowDriver::openDemo()
{
    trigger("openDemo");
    const auto isRead = [](const Monitor *monitor) {
        return monitor->entry().id == absentDemoMeter || monitor->reading("energy.active.import").isGood();
    };
    return workspace().isDemo()
           && QTest::qWaitFor([&] { return std::ranges::all_of(workspace().live().monitors(), isRead); },
                              patienceMs);
}

Monitor *WindowDriver::addMeter(const Link &link, int unit, const QString &name)
{
    Site site = workspace().site();
    const auto id = site.placeMeter(link, {.name = name, .unit = unit, .interval = 200ms});
    if (!id)
        return nullptr;
    workspace().setSite(site);
    navigator().selectMeter(*id);
    Monitor *monitor = workspace().live().monitor(*id);
    return QTest::qWaitFor([&] { return monitor->state() == Monitor::State::Online; }, patienceMs) ? monitor
                                                                                                   : nullptr;
}

Monitor *WindowDriver::selectModel(const QString &modelId)
{
    for (Monitor *monitor : workspace().live().monitors()) {
        if (monitor->model() && monitor->model()->id == modelId) {
            navigator().selectMeter(monitor->entry().id);
            return monitor;
        }
    }
    return nullptr;
}

void WindowDriver::trigger(const QString &actionName)
{
    find<QAction>(actionName)->trigger();
}

QDialog *WindowDriver::dialog()
{
    if (auto *modal = qobject_cast<QDialog *>(QApplication::activeModalWidget()))
        return modal;
    for (QWidget *widget : QApplication::topLevelWidgets()) {
        if (auto *open = qobject_cast<QDialog *>(widget); open && open->isVisible())
            return open;
    }
    return nullptr;
}

void WindowDriver::onNextDialog(const std::function<void(QDialog *)> &answer)
{
    auto *watch = new QTimer(this);
    connect(watch, &QTimer::timeout, this, [watch, answer, present = QPointer(dialog())] {
        if (QDialog *open = dialog(); open && open != present) {
            watch->stop();
            answer(open);
        }
    });
    watch->start(5);
}

void WindowDriver::chooseFile(const QString &path, const QString &type)
{
    onNextDialog([path, type](QDialog *open) {
        auto *chooser = qobject_cast<QFileDialog *>(open);
        if (!chooser)
            qFatal("Expected a file dialog, got '%s'", qPrintable(open->windowTitle()));
        chooser->setOption(QFileDialog::DontConfirmOverwrite);
        if (!type.isEmpty())
            chooser->selectNameFilter(chooser->nameFilters().filter(type).value(0));
        chooser->findChild<QLineEdit *>("fileNameEdit")->setText(path);
        open->accept();
    });
}

void WindowDriver::screenshot(const QString &name, QWidget *widget)
{
    if (qEnvironmentVariableIsEmpty("FASOR_SCREENSHOTS"))
        return;
    const auto save = [&](const QString &suffix, const QString &code, theme::Mode mode) {
        language::apply(code);
        theme::apply(mode);
        QTest::qWait(600);
        savePicture(name + suffix, widget ? widget : m_window.get());
    };
    save("-it", "it", theme::Mode::Light);
    save("-dark", "en", theme::Mode::Dark);
    save({}, "en", theme::Mode::Light);
}

void WindowDriver::savePicture(const QString &name, QWidget *widget)
{
    if (const QString folder = qEnvironmentVariable("FASOR_SCREENSHOTS");
        !folder.isEmpty() && QDir().mkpath(folder))
        widget->grab().save(folder + u'/' + name + ".png");
}

QString cellText(const QAbstractItemModel *model, const QString &label, int column)
{
    const QModelIndexList rows =
        model->match(model->index(0, 0), Qt::DisplayRole, label, 1, Qt::MatchExactly | Qt::MatchRecursive);
    return rows.isEmpty() ? QString() : rows.first().siblingAtColumn(column).data().toString();
}

} // namespace fasor::testing
