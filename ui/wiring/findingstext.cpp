#include "ui/wiring/findingstext.h"

namespace fasor {

QString findingsText(const WiringResult &result, const QStringList &asides)
{
    const auto muted = [](const QString &text) {
        return "<span style='color:" + theme::colour(theme::Tone::Muted).name() + "'>" + text.toHtmlEscaped()
               + "</span>";
    };
    QString html;
    for (const Finding &finding : result.findings)
        html += "<p><b>" + finding.text.toHtmlEscaped() + "</b><br>" + muted(finding.evidence) + "</p>";
    const QString safety =
        result.corrected
            ? QCoreApplication::translate("MeterHealth", "Short a CT's secondary before you move its wires.")
            : QString();
    return html + "<p>" + muted((asides + QStringList{safety}).join(u' ').simplified()) + "</p>";
}

theme::Tone toneOf(WiringResult::Verdict verdict)
{
    return std::array{theme::Tone::Good, theme::Tone::Warning, theme::Tone::Bad}.at(size_t(verdict));
}

} // namespace fasor
