#pragma once

#include "ui/widgets/theme.h"

#include <QLabel>

namespace fasor {

/// A label that never takes its text for HTML, as names typed by users require.
QLabel *plainLabel(const QString &text = {});
/// Larger and bolder, by this factor.
QLabel *headingLabel(double scale = 1.35);
/// For secondary text.
QLabel *mutedLabel();

/// In the tone's colour of the moment; a bad one also gets a sign.
void sayInTone(QLabel *label, const QString &text, theme::Tone tone);

/// Plain text made safe for a tooltip, which wraps it too.
QString toolTipText(const QString &text);
/// Plain text made safe for a menu, a tab or a button, where & marks a shortcut.
QString withoutMnemonic(QString text);
/// The locale's short date and a 24-hour time with seconds.
QString dateTimeText(const QDateTime &time);

void showError(QWidget *parent, const QString &title, const QString &message);
/// Asks before something that cannot be undone. Cancel is the default.
bool confirm(QWidget *parent, const QString &question, const QString &detail, const QString &verb);

} // namespace fasor
