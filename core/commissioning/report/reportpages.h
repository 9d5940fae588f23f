#pragma once

#include "core/commissioning/report/report.h"

namespace fasor {

/// A report in the words of the language that was in use when this was made. It can then be laid out on any
/// thread, with a QGuiApplication.
class ReportPages {
    Q_DECLARE_TR_FUNCTIONS(ReportPages)

public:
    explicit ReportPages(const Report &report);

    int count() const;
    /// From 0, with its margins.
    QImage picture(int page, int width) const;
    Result<Done> writePdf(const QString &path) const;

private:
    /// The cover, which takes the pages that it needs, or a meter, which takes one.
    struct Chapter {
        QString name;
        QString html;
        std::optional<WiringResult> wiring = {};
        QStringList photos = {};
    };

    class Layout;

    bool print(QIODevice &file) const;
    void paintPage(QPainter &painter, const Layout &cover, int page) const;

    QString m_title;
    QString m_site;
    QString m_pageNumber;
    QImage m_logo;
    QList<Chapter> m_chapters;
};

} // namespace fasor
