#include "ui/commissioning/reportform.h"

#include "core/support/language.h"
#include "ui/widgets/files.h"

#include <QComboBox>
#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace fasor {

ReportForm::ReportForm(const QString &siteName, const ReportDetails &details)
    : m_form(new QFormLayout(this))
    , m_site(addLine("reportSite", tr("&Site:"), siteName))
    , m_customer(addLine("reportCustomer", tr("&Customer:"), details.customer))
    , m_address(addLine("reportAddress", tr("Street &address:"), details.address))
    , m_job(addLine("reportJob", tr("&Job number:"), details.job))
    , m_engineer(addLine("reportEngineer", tr("&Engineer:"), details.engineer))
    , m_registration(addLine("reportRegistration", tr("&Registration:"), details.registration))
    , m_logo(new QLineEdit)
    , m_language(new QComboBox)
    , m_comments(new QPlainTextEdit(details.comments))
{
    addLogo(details.logo);
    m_language->setObjectName("reportLanguage");
    for (const QString &code : language::codes())
        m_language->addItem(language::nativeName(code), code);
    m_language->setCurrentIndex(m_language->findData(language::current()));
    m_comments->setObjectName("reportComments");
    m_comments->setTabChangesFocus(true);
    m_form->addRow(tr("Lan&guage:"), m_language);
    m_form->addRow(tr("Co&mments:"), m_comments);
    setFocusProxy(m_customer);
    connect(m_language, &QComboBox::currentIndexChanged, this, &ReportForm::edited);
    connect(m_comments, &QPlainTextEdit::textChanged, this, &ReportForm::edited);
}

QLineEdit *ReportForm::addLine(const QString &name, const QString &label, const QString &text)
{
    auto *edit = new QLineEdit(text);
    edit->setObjectName(name);
    edit->setMaxLength(ReportDetails::maximumLength);
    m_form->addRow(label, edit);
    connect(edit, &QLineEdit::textChanged, this, &ReportForm::edited);
    return edit;
}

void ReportForm::addLogo(const QString &path)
{
    m_logo->setObjectName("reportLogo");
    m_logo->setAccessibleName(tr("Logo"));
    m_logo->setMaxLength(1000);
    m_logo->setText(QDir::toNativeSeparators(path));
    auto *browse = new QPushButton(tr("Choose…"));
    browse->setAutoDefault(false);
    auto *row = new QHBoxLayout;
    row->addWidget(m_logo);
    row->addWidget(browse);
    auto *label = new QLabel(tr("&Logo:"));
    label->setBuddy(m_logo);
    m_form->addRow(label, row);
    connect(m_logo, &QLineEdit::textChanged, this, &ReportForm::edited);
    connect(browse, &QPushButton::clicked, this, [this] {
        if (const QString chosen = Files::imageToOpen(this, tr("Logo")); !chosen.isEmpty())
            m_logo->setText(QDir::toNativeSeparators(chosen));
    });
}

QString ReportForm::siteName() const
{
    return m_site->text().simplified();
}

ReportDetails ReportForm::details() const
{
    return {m_customer->text().simplified(),
            m_address->text().simplified(),
            m_job->text().simplified(),
            m_engineer->text().simplified(),
            m_registration->text().simplified(),
            m_comments->toPlainText().trimmed(),
            QDir::fromNativeSeparators(m_logo->text().trimmed())};
}

QString ReportForm::language() const
{
    return m_language->currentData().toString();
}

} // namespace fasor
