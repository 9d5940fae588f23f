#include "ui/settings/commonsettingspage.h"

#include "ui/settings/commonform.h"
#include "ui/shell/changedialog.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/emptystate.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/translated.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QStackedWidget>

namespace fasor {

CommonSettingsPage::CommonSettingsPage(Workspace &workspace, Navigator &navigator)
    : m_workspace(workspace)
    , m_navigator(navigator)
    , m_banner(new Banner)
    , m_stack(new QStackedWidget)
    , m_empty(new EmptyState)
    , m_form(new CommonForm)
    , m_status(mutedLabel())
    , m_reload(new QPushButton(theme::icon("refresh"), {}))
    , m_discard(new QPushButton)
    , m_review(new QPushButton(theme::icon("edit"), {}))
{
    m_banner->setObjectName("commonNotice");
    m_discard->setObjectName("discardCommonEdits");
    m_review->setObjectName("reviewCommonEdits");
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_stack->addWidget(m_empty);
    m_stack->addWidget(m_form);
    auto *bar = new QHBoxLayout;
    for (QWidget *widget : QList<QWidget *>{m_reload, m_status, m_discard, m_review})
        bar->addWidget(widget, widget == m_status ? 1 : 0);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_banner);
    layout->addWidget(m_stack, 1);
    layout->addLayout(bar);

    connect(m_form, &CommonForm::edited, this, &CommonSettingsPage::refresh);
    connect(m_reload, &QPushButton::clicked, this, &CommonSettingsPage::reload);
    connect(m_review, &QPushButton::clicked, this, &CommonSettingsPage::review);
    connect(m_discard, &QPushButton::clicked, this, [this] {
        m_form->discardWishes();
        if (m_ids != m_selectedIds)
            reload();
    });
    connect(&workspace, &Workspace::readOnlyChanged, this, &CommonSettingsPage::refresh);
    connect(&workspace, &Workspace::replaced, this, [this] {
        m_form->discardWishes();
        m_form->setMeters({}, {});
        m_ids.clear();
    });
    keepTranslated(this, [this] {
        m_reload->setText(tr("Read again"));
        m_discard->setText(tr("Discard edits"));
        m_review->setText(tr("Review and write…"));
        refresh();
    });
}

bool CommonSettingsPage::setScope(const Scope &scope)
{
    m_selectedIds.clear();
    for (const Monitor *monitor : scope.monitors)
        m_selectedIds.append(monitor->entry().id);
    const bool fits = m_selectedIds.size() > 1;
    if (fits && isVisible() && m_form->wishes().isEmpty() && m_ids != m_selectedIds)
        reload();
    refresh();
    return fits;
}

void CommonSettingsPage::reload()
{
    ++m_reads;
    m_results.clear();
    if (m_form->wishes().isEmpty())
        m_ids = m_selectedIds;
    m_ids.removeIf([this](const QString &id) { return !m_workspace.live().monitor(id); });
    QHash<const Bus *, QStringList> lines;
    for (const QString &id : m_ids.size() <= mostMeters ? m_ids : QStringList())
        lines[m_workspace.live().monitor(id)->meter()->bus()].append(id);
    for (const QStringList &ids : std::as_const(lines))
        readLine(ids);
    refresh();
}

QCoro::Task<> CommonSettingsPage::readLine(QStringList meterIds)
{
    const Progress progress{
        {}, [self = QPointer(this), read = m_reads] { return !self || self->m_reads != read; }};
    const QStringList all;
    for (const QString &id : std::as_const(meterIds)) {
        const Monitor *monitor = m_workspace.live().monitor(id);
        Result<MeterSettings, Fault> settings = Fault{Fault::Kind::Cancelled};
        // A meter that is known to be away would only hold up the others.
        if (monitor && monitor->state() == Monitor::State::Offline && monitor->fault())
            settings = *monitor->fault();
        else if (monitor)
            settings = co_await MeterSettings::read(monitor->meter(), all, progress);
        if (progress.isCancelled())
            co_return;
        m_results.insert(id, settings);
        if (m_results.size() == m_ids.size())
            showMeters();
        refresh();
    }
}

void CommonSettingsPage::showMeters()
{
    QStringList names;
    QList<MeterSettings> meters;
    m_readIds.clear();
    for (const QString &id : std::as_const(m_ids)) {
        const Monitor *monitor = m_workspace.live().monitor(id);
        if (const auto &settings = *m_results.constFind(id); settings && monitor) {
            m_readIds.append(id);
            names.append(m_workspace.names().of(monitor->entry()));
            meters.append(*settings);
        }
    }
    m_form->setMeters(names, meters);
    // A meter that could not be read may still be owed them.
    if (m_readIds.size() >= m_reviewedCount && m_reviewedCount > 0)
        m_form->dropFulfilledWishes();
    m_reviewedCount = 0;
}

void CommonSettingsPage::review()
{
    const QString leftOut = unreadText();
    const auto planner = [wishes = m_form->wishes(), leftOut](const MeterSettings &present) {
        auto plan = CommonSettings::planFor(present, wishes);
        if (plan && !leftOut.isEmpty())
            plan->warnings.append(leftOut);
        return plan;
    };
    m_reviewedCount = m_readIds.size();
    const ChangeDialog *dialog = ChangeDialog::start(m_workspace, m_navigator, window(), m_readIds, planner);
    connect(dialog, &QDialog::finished, this, &CommonSettingsPage::reload);
}

QString CommonSettingsPage::unreadText() const
{
    QStringList names;
    for (const QString &id : m_ids) {
        const auto result = m_results.constFind(id);
        if (const Monitor *monitor = m_workspace.live().monitor(id);
            monitor && result != m_results.cend() && !*result)
            names.append(m_workspace.names().of(monitor->entry()) + " (" + result->error().summary() + u')');
    }
    constexpr qsizetype mostNames = 6;
    if (names.size() > mostNames)
        names = names.mid(0, mostNames) << QStringLiteral("…");
    return names.isEmpty() ? QString() : tr("Not read, and so left out: %1.").arg(names.join(", "));
}

void CommonSettingsPage::refresh()
{
    const int editCount = int(m_form->wishes().size());
    m_workspace.setUnwritten(this,
                             editCount > 0 ? QSet(m_readIds.cbegin(), m_readIds.cend()) : QSet<QString>());

    const bool isTooMany = m_ids.size() > mostMeters;
    const bool isReading = !isTooMany && m_results.size() < m_ids.size();
    const bool showsForm = !isTooMany && !isReading && !m_readIds.isEmpty();
    m_stack->setCurrentWidget(showsForm ? static_cast<QWidget *>(m_form) : m_empty);
    if (isTooMany)
        m_empty->setTexts(tr("Too many meters"),
                          tr("Select at most %1 in the tree to compare their settings.").arg(mostMeters));
    else if (isReading)
        m_empty->setTexts(tr("Reading the settings…"),
                          tr("%1 of %2 meters").arg(m_results.size()).arg(m_ids.size()));
    else
        m_empty->setTexts(tr("The settings could not be read"), {});

    QStringList notices = {isReading ? QString() : unreadText()};
    if (editCount > 0 && m_ids != m_selectedIds)
        notices.append(tr(
            "These are the meters that were selected when you began to edit. Write or discard the edits to go on."));
    if (m_workspace.isReadOnly())
        notices.append(Fault{Fault::Kind::ReadOnly}.message());
    m_banner->setMessage(notices.join(u' ').trimmed(), theme::Tone::Warning);

    const bool isValid = m_form->problem().isEmpty();
    m_reload->setEnabled(!isReading && !isTooMany);
    m_discard->setEnabled(editCount > 0);
    m_review->setEnabled(showsForm && editCount > 0 && isValid && !m_workspace.isReadOnly());
    if (editCount == 0)
        m_status->clear();
    else
        m_status->setText(isValid ? tr("%n edit(s), not written yet", nullptr, editCount)
                                  : tr("A value needs correcting"));
}

} // namespace fasor
