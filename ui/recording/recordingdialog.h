#pragma once

#include "core/site/site.h"

#include <QDialog>

class QCheckBox;
class QDoubleSpinBox;
class QLineEdit;
class QRadioButton;
class QSpinBox;

namespace fasor {

class Banner;

/// Picks what is recorded, how often, for how long and where.
class RecordingDialog : public QDialog {
    Q_OBJECT

public:
    RecordingDialog(const RecordingSettings &settings, const QString &password, QWidget *parent = nullptr);

    RecordingSettings settings() const;
    QString password() const;

    void accept() override;

private:
    QWidget *createGroups();
    QWidget *createPlace(const QString &password);
    void testConnection();

    RecordingSettings m_before;
    QList<QCheckBox *> m_groups;
    QDoubleSpinBox *m_interval;
    QSpinBox *m_retention;
    QRadioButton *m_onServer = nullptr;
    QLineEdit *m_server = nullptr;
    QLineEdit *m_password = nullptr;
    Banner *m_banner;
};

} // namespace fasor
