#pragma once

#include "core/site/alarmbands.h"
#include "core/site/livesite.h"
#include "ui/events/presetdialog.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;

namespace fasor {

class Banner;
class QuantityChooser;
class TextTable;

/// Edits a site's alarm limits: a list of rules, over a form for the current one.
class AlarmDialog : public QDialog {
    Q_OBJECT

public:
    /// The usual limits are offered for `selected`. A new rule starts out for the one of them, or else for
    /// every meter.
    AlarmDialog(const LiveSite &live, QList<PresetDialog::Nameplate> selected, QWidget *parent = nullptr);

    QList<AlarmRule> rules() const { return AlarmBand::toRules(m_bands); }
    void accept() override;

private:
    struct LimitField {
        QCheckBox *isUsed = nullptr;
        QDoubleSpinBox *value = nullptr;
    };

    void createForm();
    LimitField addLimit(QFormLayout *form, const QString &label, const QString &name);
    QList<Point> pointsFor(const AlarmBand &band) const;
    void addRule();
    void addPresets();
    int currentRow() const;
    void showRules(int current);
    void loadForm();
    void takeForm();

    const LiveSite &m_live;
    QList<PresetDialog::Nameplate> m_selected;
    QList<AlarmBand> m_bands;
    bool m_isLoading = false;
    TextTable *m_list;
    QWidget *m_form;
    QComboBox *m_meter;
    QuantityChooser *m_quantity;
    LimitField m_below;
    LimitField m_above;
    QDoubleSpinBox *m_delay;
    QDoubleSpinBox *m_hysteresis;
    Banner *m_banner;
};

} // namespace fasor
