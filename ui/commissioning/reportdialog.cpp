#include "ui/commissioning/reportdialog.h"

#include "ui/shell/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/files.h"
#include "ui/widgets/labels.h"

#include <QDesktopServices>
#include <QDir>
#include <QFormLayout>
#include <QFutureWatcher>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QtConcurrentRun>

namespace fasor {

ReportDialog::ReportDialog(Workspace *workspace, QList<Inspection> meters, QWidget *parent)
    : VisitDialog(workspace, parent)
    , m_meters(std::move(meters))
    , m_site(new QLineEdit(workspace->title()))
    , m_customer(new QLineEdit)
    , m_engineer(new QLineEdit(QSettings().value("report/engineer").toString()))
    , m_logo(new QLineEdit(QSettings().value("report/logo").toString()))
    , m_open(new QPushButton(tr("Open")))
{
    setWindowTitle(tr("Commissioning report"));
    setMinimumWidth(560);
    m_customer->setObjectName("reportCustomer");
    m_logo->setObjectName("reportLogo");
    m_logo->setAccessibleName(tr("Logo"));
    for (QLineEdit *edit : {m_site, m_customer, m_engineer})
        edit->setMaxLength(Report::maximumTextLength);

    auto *browse = new QPushButton(tr("Choose…"));
    auto *logoRow = new QHBoxLayout;
    logoRow->addWidget(m_logo);
    logoRow->addWidget(browse);
    auto *form = new QFormLayout;
    form->addRow(tr("&Site:"), m_site);
    form->addRow(tr("&Customer:"), m_customer);
    form->addRow(tr("&Engineer:"), m_engineer);
    auto *logoLabel = new QLabel(tr("&Logo:"));
    logoLabel->setBuddy(m_logo);
    form->addRow(logoLabel, logoRow);
    QLabel *hint = mutedLabel();
    hint->setWordWrap(true);
    hint->setText(tr("The report is written in the window's language. Nothing is written to the meters."));
    body()->addLayout(form);
    body()->addWidget(hint);
    body()->addStretch();
    banner()->addWidget(m_open);
    m_open->hide();
    m_customer->setFocus();

    QPushButton *writeButton = addButton("reportWrite", tr("Write the PDF…"));
    writeButton->setDefault(true);
    connect(writeButton, &QPushButton::clicked, this, &ReportDialog::start);
    connect(this, &VisitDialog::busyChanged, this,
            [this, writeButton] { writeButton->setEnabled(!isBusy()); });
    connect(m_open, &QPushButton::clicked, this,
            [this] { QDesktopServices::openUrl(QUrl::fromLocalFile(m_writtenPath)); });
    connect(browse, &QPushButton::clicked, this, [this] {
        const QString path =
            Files::toOpen(this, tr("Logo"), tr("Images") + " (*.png *.jpg *.jpeg *.svg *.bmp)");
        if (!path.isEmpty())
            m_logo->setText(QDir::toNativeSeparators(path));
    });
}

void ReportDialog::start()
{
    m_open->hide();
    Report report{m_site->text().simplified(), m_customer->text().simplified(),
                  m_engineer->text().simplified()};
    const QString logoPath = m_logo->text().trimmed();
    if (!logoPath.isEmpty()) {
        const auto logo = Report::loadLogo(logoPath);
        if (!logo) {
            banner()->setMessage(logo.error().message);
            return;
        }
        report.logo = *logo;
    }
    QSettings().setValue("report/engineer", report.engineer);
    QSettings().setValue("report/logo", logoPath);
    const QString path = Files::toSave(this, windowTitle(), "PDF (*.pdf)", report.site + ".pdf");
    if (!path.isEmpty())
        write(report, path);
}

QCoro::Task<> ReportDialog::write(Report report, QString path)
{
    const QPointer self(this);
    report.meters = m_meters;
    if (m_meters.isEmpty()) {
        const auto meters = co_await inspectSite();
        if (!meters)
            co_return;
        report.meters = *meters;
    }
    report.time = QDateTime::currentDateTime().toTimeZone(workspace().site().zone());

    beginWork(std::make_shared<Visit>(visitOptions()));
    QList<Link> links;
    for (const Inspection &meter : std::as_const(report.meters))
        links.append(meter.place.link);
    QFutureWatcher<QString> problem;
    problem.setFuture(QtConcurrent::run([report, path, logs = AuditLog::pathsFor(links)]() mutable {
        report.audit = AuditLog::latestIn(logs);
        const auto written = report.writePdf(path);
        return written ? QString() : written.error().message;
    }));
    co_await Awaited(&problem, &QFutureWatcherBase::finished);
    if (!self)
        co_return;
    endWork();

    m_writtenPath = path;
    m_open->setVisible(problem.result().isEmpty());
    if (!problem.result().isEmpty())
        co_return banner()->setMessage(problem.result());

    using Grade = Inspection::Grade;
    QMap<Grade, int> counts;
    for (const Inspection &meter : std::as_const(report.meters))
        ++counts[meter.grade()];
    QStringList results;
    for (const auto &[grade, count] : counts.asKeyValueRange())
        results.append(Inspection::gradeText(grade) + ": " + QLocale().toString(count));
    banner()->setMessage(tr("Wrote %1.").arg(QDir::toNativeSeparators(path)) + u'\n' + results.join(" · "),
                         counts.value(Grade::Pass) == report.meters.size() ? theme::Tone::Good
                                                                           : theme::Tone::Warning);
}

} // namespace fasor
