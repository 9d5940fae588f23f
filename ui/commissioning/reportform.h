#pragma once

#include "core/site/papers.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLineEdit;
class QPlainTextEdit;

namespace fasor {

/// Who a report is from and for, and its language.
class ReportForm : public QWidget {
    Q_OBJECT

public:
    ReportForm(const QString &siteName, const ReportDetails &details);

    QString siteName() const;
    ReportDetails details() const;
    QString language() const;

signals:
    void edited();

private:
    QLineEdit *addLine(const QString &name, const QString &label, const QString &text);
    void addLogo(const QString &path);

    QFormLayout *m_form;
    QLineEdit *m_site;
    QLineEdit *m_customer;
    QLineEdit *m_address;
    QLineEdit *m_job;
    QLineEdit *m_engineer;
    QLineEdit *m_registration;
    QLineEdit *m_logo;
    QComboBox *m_language;
    QPlainTextEdit *m_comments;
};

} // namespace fasor
