#include "ui/widgets/labels.h"

#include <QDateTime>
#include <QMessageBox>
#include <QPushButton>

namespace fasor {

QLabel *plainLabel(const QString &text)
{
    auto *label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel *headingLabel(double scale)
{
    QLabel *label = plainLabel();
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setWeight(QFont::DemiBold);
    label->setFont(font);
    return label;
}

QLabel *mutedLabel()
{
    QLabel *label = plainLabel();
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

void sayInTone(QLabel *label, const QString &text, theme::Tone tone)
{
    QPalette palette = label->palette();
    palette.setColor(QPalette::WindowText, theme::colour(tone));
    label->setPalette(palette);
    label->setText(tone == theme::Tone::Bad ? "⚠ " + text : text);
}

QString toolTipText(const QString &text)
{
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</qt>";
}

QString withoutMnemonic(QString text)
{
    return text.replace(u'&', "&&");
}

QString dateTimeText(const QDateTime &time)
{
    return QLocale().toString(time.date(), QLocale::ShortFormat) + time.toString(" HH:mm:ss");
}

void showError(QWidget *parent, const QString &title, const QString &message)
{
    auto *box = new QMessageBox(QMessageBox::Warning, title, title, QMessageBox::Close, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    // Older Qt versions guess the format of the informative text whatever is set.
    box->setTextFormat(Qt::RichText);
    box->setText("<b>" + title.toHtmlEscaped() + "</b>");
    box->setInformativeText(toolTipText(message));
    box->open();
}

bool confirm(QWidget *parent, const QString &question, const QString &detail, const QString &verb)
{
    QMessageBox box(QMessageBox::Warning, QString(verb).remove(u'&'), {}, QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::RichText);
    box.setText("<b>" + question.toHtmlEscaped() + "</b>");
    box.setInformativeText(toolTipText(detail));
    const QPushButton *go = box.addButton(verb, QMessageBox::AcceptRole);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    return box.clickedButton() == go;
}

} // namespace fasor
