#pragma once

#include "ui/plots/series.h"
#include "ui/widgets/card.h"
#include "ui/widgets/scaledunit.h"

class QLabel;

namespace fasor {

class Sparkline;
struct Quantity;

/// One large figure, over its recent course.
class FigureTile : public Card {
    Q_OBJECT

public:
    explicit FigureTile(const QString &name);

    /// For another meter, whose values may be of another size.
    void forgetUnit() { m_unit = {}; }
    void setCaptions(const QString &title, const QString &note);
    void setFigure(const Quantity &quantity, std::optional<double> value, const Series &course,
                   TimeSpan span);
    QString figure() const;
    QString note() const;

private:
    SteadyUnit m_unit;
    QLabel *m_title;
    QLabel *m_number;
    QLabel *m_unitName;
    Sparkline *m_course;
    QLabel *m_note;
};

} // namespace fasor
