#include "ui/plots/curvepens.h"

#include "ui/widgets/theme.h"

namespace fasor {
namespace {

QColor shadeOf(const QColor &colour, qsizetype turn)
{
    const int away = theme::isDark() ? 1 : -1;
    const std::array shifts = {0, -55 * away, 45 * away};
    const int lightness = std::clamp(colour.lightness() + shifts.at(turn % shifts.size()), 30, 225);
    return QColor::fromHsl(colour.hslHue(), colour.hslSaturation(), lightness);
}

} // namespace

QList<QPen> curvePens(const QList<int> &phases)
{
    const bool isDark = theme::isDark();
    const QList<QColor> others = {theme::phaseColour(0), isDark ? 0xC792EAU : 0x8142B8U,
                                  isDark ? 0xF07CA8U : 0xC02868U, isDark ? 0xC9C04AU : 0x7D7400U};
    constexpr std::array dashes = {Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine,
                                   Qt::DashDotDotLine};
    std::array<qsizetype, 4> used = {};
    QList<QPen> pens;
    for (const int phase : phases) {
        const qsizetype turn = used.at(phase)++;
        const QColor colour = phase == 0  ? others[turn % others.size()]
                              : turn == 0 ? theme::phaseColour(phase)
                                          : shadeOf(theme::phaseColour(phase), turn);
        const qsizetype dash = phase == 0 ? turn / others.size() : turn;
        pens.append(QPen(colour, 1, dashes.at(dash % dashes.size()), Qt::FlatCap, Qt::RoundJoin));
    }
    return pens;
}

} // namespace fasor
