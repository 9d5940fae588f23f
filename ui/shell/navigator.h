#pragma once

#include "ui/shell/page.h"

namespace fasor {

class Workspace;

/// Where the user is: what is selected, and which page is in front. Features read it and ask to go elsewhere;
/// the frame goes there, and reports back.
class Navigator : public QObject {
    Q_OBJECT

public:
    explicit Navigator(const Workspace &workspace);

    const Scope &scope() const { return m_scope; }
    /// The name of what is selected.
    QString title() const;
    Page *page() const { return m_page; }

    void selectMeter(const QString &meterId) { emit meterWanted(meterId); }
    void selectLine(const Link &link) { emit lineWanted(link); }
    void selectSite() { emit siteWanted(); }
    /// Nothing happens unless the selection has that page.
    void showPage(Page::Place place) { emit pageWanted(place); }

    void reportScope(const Scope &scope);
    void reportPage(Page *page);

signals:
    void scopeChanged(const fasor::Scope &scope);
    /// Another page is in front, or what it can export has changed.
    void pageChanged();

    void meterWanted(const QString &meterId);
    void lineWanted(const fasor::Link &link);
    void siteWanted();
    void pageWanted(fasor::Page::Place place);

private:
    const Workspace &m_workspace;
    Scope m_scope;
    QPointer<Page> m_page;
};

} // namespace fasor
