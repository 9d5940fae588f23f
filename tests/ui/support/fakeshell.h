#pragma once

#include "ui/shell/shell.h"

#include <QMenu>
#include <QStatusBar>

namespace fasor::testing {

/// A shell with no window, which keeps what features add to it, for testing them alone.
class FakeShell final : public QWidget, public Shell {
public:
    explicit FakeShell(const QList<Feature> &features);
    ~FakeShell() override;
    Q_DISABLE_COPY_MOVE(FakeShell)

    Services &services() override { return *m_services; }
    QWidget *frame() override { return this; }
    QMenu *menu(Menu menu) override;
    QStatusBar *statusBar() override { return m_statusBar; }
    void addPage(Page *page, Page::Place place) override;
    QDockWidget *addDock(const QString &name, QWidget *content, const Text &title,
                         const QKeySequence &shortcut) override;
    void addToToolBar(QAction *, Tool) override {}
    void addToStartPage(QAction *, const Text &) override {}

    /// Selects this meter, or the site if it is null, and shows each page that fits. Returns their number.
    int select(Monitor *monitor);
    /// In all menus.
    QList<QAction *> menuActions() const;

    QMap<Page::Place, Page *> pages;
    QList<QDockWidget *> docks;

private:
    Services *m_services;
    QStatusBar *m_statusBar;
    QMap<Menu, QMenu *> m_menus;
};

} // namespace fasor::testing
