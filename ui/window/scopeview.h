#pragma once

#include "ui/shell/page.h"

#include <QMap>

class QLabel;
class QPushButton;
class QTabWidget;

namespace fasor {

class Banner;
class HealthBoard;
class Navigator;
class Workspace;
struct Services;

/// The right side of the window: a header that says what is selected and how it is, over its tabs.
class ScopeView : public QWidget {
    Q_OBJECT

public:
    explicit ScopeView(Services &services, QWidget *parent = nullptr);

    void addPage(Page *page, Page::Place place);

private:
    void showPage(Page::Place place);
    Page *currentPage() const;
    void setScope(const Scope &scope);
    void stepPage(int step);
    void refreshHeader();
    QStringList facts() const;
    QString ageText(const Monitor &monitor) const;

    const Workspace &m_workspace;
    const HealthBoard &m_health;
    Navigator &m_navigator;
    Scope m_scope;
    QLabel *m_heading;
    QLabel *m_facts;
    QLabel *m_stateIcon;
    QLabel *m_state;
    QLabel *m_age;
    Banner *m_problem;
    QPushButton *m_accept;
    QTabWidget *m_tabs;
    QMap<Page::Place, Page *> m_pages;
    /// The tab last chosen for a meter and for anything else, to come back to.
    std::array<Page *, 2> m_chosen = {};
    bool m_isSwitchingScope = false;
};

} // namespace fasor
