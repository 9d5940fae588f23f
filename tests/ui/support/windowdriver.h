#pragma once

#include "tests/support/testing.h"
#include "ui/window/mainwindow.h"

#include <QDialog>

class QAbstractItemModel;

namespace fasor::testing {

/// How long a test waits for something that is sure to happen, on a busy machine.
constexpr int patienceMs = 20'000;

/// The id of the one that never answers.
constexpr QLatin1StringView absentDemoMeter("demo-9");

/// The real window, shown at 1366×768 in English, with fresh preferences.
class WindowDriver : public QObject {
    Q_OBJECT

public:
    explicit WindowDriver(const Catalog &catalog = Catalog::builtIn());

    MainWindow &window() { return *m_window; }
    Workspace &workspace() { return m_window->services().workspace; }
    Navigator &navigator() { return m_window->services().navigator; }

    /// Opens the demo, and waits until every meter that answers has been read.
    [[nodiscard]] bool openDemo();
    /// Adds a meter to the site, selects it, and waits until it is online. Null if it never is.
    Monitor *addMeter(const Link &link, int unit = 1, const QString &name = "Meter");
    /// Selects the first meter of this model.
    Monitor *selectModel(const QString &modelId);

    /// By object name, anywhere in the window or its dialogs. A missing one ends the test program.
    template <typename T>
    T *find(const QString &name = {})
    {
        T *found = m_window->findChildren<T *>(name.isEmpty() ? QString() : name).value(0);
        if (!found)
            qFatal("No %s named '%s'", T::staticMetaObject.className(), qPrintable(name));
        return found;
    }
    void trigger(const QString &actionName);
    /// The dialog that is open, or null.
    static QDialog *dialog();
    /// Runs `answer` on the next dialog to open. For actions that block in exec(), call it beforehand.
    void onNextDialog(const std::function<void(QDialog *)> &answer);
    /// Types this path into the next file dialog, picks the file type that contains `type`, and accepts.
    void chooseFile(const QString &path, const QString &type = {});

    /// If $FASOR_SCREENSHOTS names a folder, saves NAME.png, NAME-dark.png and NAME-it.png there, of the
    /// window or of `widget`. Otherwise does nothing.
    void screenshot(const QString &name, QWidget *widget = nullptr);
    /// The same for one picture, NAME.png, in the present language and theme.
    static void savePicture(const QString &name, QWidget *widget);

private:
    std::unique_ptr<MainWindow> m_window;
};

/// The text of the cell in `column` of the first row, at any depth, whose first cell is `label`.
QString cellText(const QAbstractItemModel *model, const QString &label, int column);

} // namespace fasor::testing
