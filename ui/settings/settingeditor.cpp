#include "ui/settings/settingeditor.h"

#include "core/catalog/settings/settingcodec.h"
#include "core/support/typednumber.h"
#include "ui/settings/quantitylisteditor.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QWheelEvent>

namespace fasor {
namespace {

/// An editor of one control, which takes its focus and its name.
template <typename Control>
class SingleEditor : public SettingEditor {
protected:
    SingleEditor(const Setting &setting, QWidget *parent)
        : SettingEditor(parent)
        , m_control(new Control(this))
        , m_layout(new QHBoxLayout(this))
    {
        m_layout->setContentsMargins({});
        m_layout->addWidget(m_control, 1);
        m_control->setAccessibleName(setting.label());
        m_control->setAccessibleDescription(setting.help());
        setFocusProxy(m_control);
    }

    Control *m_control;
    QHBoxLayout *m_layout;
};

class ToggleEditor : public SingleEditor<QCheckBox> {
public:
    ToggleEditor(const Setting &setting, QWidget *parent)
        : SingleEditor(setting, parent)
    {
        const auto name = [this](bool isOn) {
            m_control->setText(isOn ? SettingText::tr("On") : SettingText::tr("Off"));
        };
        name(false);
        connect(m_control, &QCheckBox::toggled, this, name);
        connect(m_control, &QCheckBox::toggled, this, &SettingEditor::edited);
    }

    QString typed() const override { return m_control->isChecked() ? QString("on") : QString("off"); }
    void setTyped(const QString &text) override { m_control->setChecked(text == "on"); }
};

/// Scrolling down a page must not change the settings that pass under the pointer.
class SteadyComboBox : public QComboBox {
public:
    using QComboBox::QComboBox;

protected:
    void wheelEvent(QWheelEvent *event) override { event->ignore(); }
};

class ChoiceEditor : public SingleEditor<SteadyComboBox> {
public:
    ChoiceEditor(const MeterSettings &meter, const Setting &setting, QWidget *parent)
        : SingleEditor(setting, parent)
    {
        const auto add = [&](const QString &value) {
            if (m_control->findData(value) < 0)
                m_control->addItem(SettingText::display(meter.model(), setting, value), value);
        };
        for (const Choice &choice : setting.choices)
            add(choice.id);
        if (setting.type == Setting::Type::ByteOrder) {
            for (const ByteOrder order : ByteOrder::common())
                add(order.name());
        }
        if (setting.type == Setting::Type::Quantity) {
            add(noneValue);
            for (const QuantityOption &option : quantityOptions(meter.model(), setting))
                m_control->addItem(option.label, option.id);
        }
        // A code that the descriptor does not name stays on offer.
        add(meter.value(setting));
        // A list of all quantities has entries too long to size the box by.
        if (setting.type == Setting::Type::Quantity)
            m_control->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        else
            m_layout->setAlignment(m_control, Qt::AlignLeft);
        m_control->setMinimumContentsLength(12);
        connect(m_control, &QComboBox::currentIndexChanged, this, &SettingEditor::edited);
    }

    QString typed() const override { return m_control->currentData().toString(); }
    void setTyped(const QString &text) override
    {
        m_control->setCurrentIndex(std::max(0, m_control->findData(text)));
    }
};

class TextEditor : public SingleEditor<QLineEdit> {
public:
    TextEditor(const Setting &setting, QWidget *parent)
        : SingleEditor(setting, parent)
        , m_hasNone(setting.type == Setting::Type::Time || setting.type == Setting::Type::Dates)
        , m_isFloat(setting.type == Setting::Type::Float)
    {
        m_control->setReadOnly(setting.isReadOnly);
        m_control->setFrame(!setting.isReadOnly);
        if (m_hasNone)
            m_control->setPlaceholderText(SettingEditor::tr("Not used"));
        if (!setting.unit.isEmpty()) {
            auto *unit = new QLabel(setting.unit, this);
            unit->setTextFormat(Qt::PlainText);
            m_layout->addWidget(unit);
        }
        if (setting.isSecret) {
            m_control->setEchoMode(QLineEdit::Password);
            auto *reveal = new QCheckBox(SettingEditor::tr("Show"), this);
            m_layout->addWidget(reveal);
            connect(reveal, &QCheckBox::toggled, this, [this](bool shown) {
                m_control->setEchoMode(shown ? QLineEdit::Normal : QLineEdit::Password);
            });
        }
        if (setting.isNumber() || setting.type == Setting::Type::Ip || setting.type == Setting::Type::Time) {
            m_control->setFixedWidth(fontMetrics().horizontalAdvance(QString(22, u'0')));
            m_layout->addStretch(1);
        }
        connect(m_control, &QLineEdit::textChanged, this, &SettingEditor::edited);
    }

    QString typed() const override
    {
        if (m_control->text() == shown(m_given))
            return m_given;
        return m_hasNone && m_control->text().isEmpty() ? noneValue : m_control->text();
    }
    void setTyped(const QString &text) override
    {
        m_given = text;
        m_control->setText(shown(text));
    }

private:
    QString shown(QString text) const
    {
        if (m_hasNone && text == noneValue)
            return {};
        // Only a plain decimal: what the user typed with grouping must stay as it is.
        const bool isDecimal =
            m_isFloat && TypedNumber::parse(text) && text.count(u'.') == 1 && !text.contains(u',');
        return isDecimal ? text.replace(u'.', QLocale().decimalPoint()) : text;
    }

    bool m_hasNone;
    bool m_isFloat;
    QString m_given;
};

} // namespace

SettingEditor *SettingEditor::create(const MeterSettings &meter, const Setting &setting, QWidget *parent)
{
    SettingEditor *editor = nullptr;
    switch (setting.type) {
    case Setting::Type::Toggle: editor = new ToggleEditor(setting, parent); break;
    case Setting::Type::Choice:
    case Setting::Type::ByteOrder:
    case Setting::Type::Quantity: editor = new ChoiceEditor(meter, setting, parent); break;
    case Setting::Type::Quantities: editor = new QuantityListEditor(meter, setting, parent); break;
    default: editor = new TextEditor(setting, parent); break;
    }
    editor->setObjectName(setting.id);
    editor->setTyped(meter.value(setting));
    return editor;
}

} // namespace fasor
