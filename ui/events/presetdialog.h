#pragma once

#include "core/site/alarmbands.h"

#include <QDialog>

class QDoubleSpinBox;
class QGroupBox;
class QLabel;

namespace fasor {

class Monitor;
class SetupWatch;

/// Makes the usual limits for some meters, from their nominal voltage and their CTs' rating.
class PresetDialog : public QDialog {
    Q_OBJECT

public:
    /// What a meter's readings and settings suggest.
    struct Nameplate {
        static Nameplate of(const Monitor &monitor, const SetupWatch &setups, const QString &name);

        QString meterId;
        QString name;
        bool isBetweenPhases = false;
        /// Of the inputs, from L1, how many the wiring type uses.
        int phases = 3;
        std::optional<double> voltage = {};
        std::optional<double> rating = {};
    };

    PresetDialog(QList<Nameplate> meters, QWidget *parent);

    QList<AlarmBand> bands() const;

private:
    struct Preset {
        std::optional<double> amountFor(std::optional<double> own) const;

        QGroupBox *box;
        QDoubleSpinBox *amount;
        QDoubleSpinBox *percent;
    };

    Preset addPreset(const QString &name, const QStringList &labels, const QString &unit,
                     std::optional<double> Nameplate::*own);
    void showLeftOut();

    QList<Nameplate> m_meters;
    Preset m_voltage = {};
    Preset m_current = {};
    QLabel *m_leftOut;
};

} // namespace fasor
