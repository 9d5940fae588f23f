#pragma once

#include "core/commissioning/health/meterhealth.h"
#include "ui/shell/page.h"

class QPushButton;
class QStackedLayout;

namespace fasor {

class Banner;
class EnergyToday;
class FigureTile;
class HealthBoard;
class Historian;
class PhaseCard;
class PhasorDiagram;
class Traces;

/// One meter at a glance: what is wrong with it, four large figures, its phases and their phasors.
class DashboardPage : public Page {
    Q_OBJECT

public:
    DashboardPage(const Historian &historian, HealthBoard &health);

    QString title() const override { return tr("Dashboard"); }
    QString topic() const override { return "window"; }
    bool setScope(const Scope &scope) override;

signals:
    void remedyRequested(const QString &meterId, const fasor::Check &check);

protected:
    void showEvent(QShowEvent *) override { refresh(); }

private:
    struct MatterRow {
        Banner *banner;
        QPushButton *button;
    };

    QWidget *createContent();
    void follow();
    void refresh();

    void showMatters();
    void showFigure(FigureTile *tile, const TraceKey &key, const QString &title);
    void showEnergy();
    void showPhasors();
    TraceKey keyOf(const QString &quantity) const { return {m_monitor->entry().id, quantity}; }
    TraceKey frequencyKey() const;
    TraceKey counterKey() const;

    HealthBoard &m_health;
    QPointer<Monitor> m_monitor;
    Traces *m_traces;
    /// Of the meters that were looked at last, the latest first.
    QList<TraceKey> m_followed;
    EnergyToday *m_today;

    QList<Check> m_shownMatters;
    QList<MatterRow> m_matters;
    FigureTile *m_power;
    FigureTile *m_energy;
    FigureTile *m_powerFactor;
    FigureTile *m_frequency;
    PhaseCard *m_phases;
    PhasorDiagram *m_phasors;
    QStackedLayout *m_stack;
};

} // namespace fasor
