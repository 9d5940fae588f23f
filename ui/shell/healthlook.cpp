#include "ui/shell/healthlook.h"

namespace fasor {

theme::Tone toneOf(Check::Level level)
{
    using theme::Tone;
    constexpr std::array tones = {Tone::Muted, Tone::Good, Tone::Muted, Tone::Warning, Tone::Bad};
    return tones.at(size_t(level));
}

QIcon iconOf(Check::Level level)
{
    static const QStringList names = {"neutral", "ok", "waiting", "warning", "error"};
    return theme::icon(names[int(level)], toneOf(level));
}

} // namespace fasor
