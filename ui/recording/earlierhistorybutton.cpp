#include "ui/recording/earlierhistorybutton.h"

#include "ui/shell/historian.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/translated.h"

namespace fasor {

EarlierHistoryButton::EarlierHistoryButton(Historian &historian)
    : m_historian(historian)
{
    setObjectName("earlierHistory");
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setIcon(theme::icon("info", theme::Tone::Accent));
    keepTranslated(this, [this] { setText(tr("Continue the earlier history…")); });
    hide();

    // Edits come in bursts.
    auto *soon = new QTimer(this);
    soon->setSingleShot(true);
    connect(soon, &QTimer::timeout, this, &EarlierHistoryButton::look);
    connect(&historian.workspace(), &Workspace::changed, this, [this, soon] {
        if (const auto &address = m_historian.address();
            address && !m_formerFiles.contains(address->filePath()))
            m_formerFiles.append(address->filePath());
        soon->start(300ms);
    });
    connect(&historian.workspace(), &Workspace::replaced, this, [this] {
        m_formerFiles.clear();
        hide();
    });
    connect(this, &QToolButton::clicked, this, &EarlierHistoryButton::take);
}

void EarlierHistoryButton::look()
{
    const int turn = ++m_lookCount;
    if (!m_historian.address() || m_historian.workspace().isDemo())
        return;
    const auto find = [site = m_historian.workspace().site(), address = *m_historian.address(),
                       files = m_formerFiles] { return EarlierHistory::find(site, address, files); };
    inBackground(this, find, [this, turn](const QList<EarlierHistory> &found) {
        if (turn != m_lookCount)
            return;
        m_found = found;
        setVisible(!found.isEmpty());
    });
}

void EarlierHistoryButton::take()
{
    const QList<EarlierHistory> found = m_found;
    const std::optional<StoreAddress> address = m_historian.address();
    QStringList texts;
    for (const EarlierHistory &earlier : found.mid(0, 10))
        texts.append(earlier.text());
    if (!address
        || !confirm(window(), tr("Make these readings part of this site's history?"), texts.join(u'\n'),
                    tr("Continue that history")))
        return;
    // The history follows the meters' ids, which only a saved site keeps.
    if (m_historian.workspace().isModified())
        emit savingRequested();
    if (m_historian.workspace().isModified())
        return;

    setEnabled(false);
    const auto takeAll = [found, address]() -> Result<Done> {
        for (const EarlierHistory &earlier : found) {
            if (const auto taken = earlier.takeInto(*address); !taken)
                return taken;
        }
        return Done{};
    };
    inBackground(this, takeAll, [this](const Result<Done> &taken) {
        setEnabled(true);
        m_historian.noteImport();
        look();
        if (!taken)
            showError(window(), tr("The earlier history was not brought in"), taken.error().message);
    });
}

} // namespace fasor
