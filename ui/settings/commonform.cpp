#include "ui/settings/commonform.h"

#include "ui/settings/differencetable.h"
#include "ui/settings/settingeditor.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/translated.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QTimer>

namespace fasor {

CommonForm::CommonForm()
    : m_filter(new QLineEdit)
    , m_onlyDifferences(new QCheckBox)
    , m_table(new DifferenceTable)
    , m_isWished(new QCheckBox)
    , m_editorPlace(new QHBoxLayout)
    , m_hint(plainLabel())
{
    m_filter->setClearButtonEnabled(true);
    m_filter->addAction(theme::icon("search", theme::Tone::Muted), QLineEdit::LeadingPosition);
    m_onlyDifferences->setObjectName("onlyDifferences");
    m_isWished->setObjectName("setOnAll");
    m_hint->setObjectName("commonHint");
    m_hint->setWordWrap(true);

    auto *bar = new QHBoxLayout;
    bar->addWidget(m_filter, 1);
    bar->addStretch(1);
    bar->addWidget(m_onlyDifferences);
    m_editorPlace->addWidget(m_isWished);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(bar);
    layout->addWidget(m_table, 1);
    layout->addLayout(m_editorPlace);
    layout->addWidget(m_hint);

    connect(m_filter, &QLineEdit::textChanged, this, &CommonForm::showWishes);
    connect(m_onlyDifferences, &QCheckBox::toggled, this, &CommonForm::showWishes);
    connect(m_isWished, &QCheckBox::clicked, this, &CommonForm::takeEditor);
    connect(m_table, &QTreeWidget::currentItemChanged, this, &CommonForm::openEditor);
    connect(m_table, &QTreeWidget::activated, this, [this] {
        if (m_editor)
            m_editor->setFocus();
    });

    // The editor is still being told of the new language or palette, and must outlive that.
    const auto refill = [this] { QTimer::singleShot(0, this, &CommonForm::fillTable); };
    keepThemed(this, refill);
    keepTranslated(this, [this, refill] {
        m_filter->setPlaceholderText(tr("Filter settings"));
        m_filter->setAccessibleName(m_filter->placeholderText());
        m_onlyDifferences->setText(tr("Only those that differ"));
        refill();
    });
}

void CommonForm::setMeters(const QStringList &names, const QList<MeterSettings> &meters)
{
    m_names = names;
    m_meters = meters;
    m_rows = CommonSettings::compare(meters);
    fillTable();
}

void CommonForm::dropFulfilledWishes()
{
    m_wishes.removeIf([this](const CommonSettings::Wish &wish) {
        return std::ranges::all_of(m_meters, [&](const MeterSettings &meter) {
            const auto plan = CommonSettings::planFor(meter, {wish});
            return plan && plan->isEmpty();
        });
    });
    fillTable();
}

void CommonForm::fillTable()
{
    {
        const QSignalBlocker quiet(m_table);
        m_table->fill(m_names, m_meters, m_rows);
    }
    openEditor();
    showWishes();
    emit edited();
}

void CommonForm::discardWishes()
{
    m_wishes.clear();
    fillTable();
}

const CommonSettings::Wish *CommonForm::wishFor(const CommonSettings::Row &row) const
{
    const auto wish = std::ranges::find_if(m_wishes, [&](const CommonSettings::Wish &each) {
        return CommonSettings::areAlike(*each.like, row.setting());
    });
    return wish == m_wishes.end() ? nullptr : &*wish;
}

QString CommonForm::problem() const
{
    for (qsizetype meter = 0; meter < m_meters.size() && !m_wishes.isEmpty(); ++meter) {
        if (const auto plan = CommonSettings::planFor(m_meters[meter], m_wishes); !plan)
            return m_names[meter] + ": " + plan.error().message;
    }
    return {};
}

void CommonForm::openEditor()
{
    delete std::exchange(m_editor, nullptr);
    const qsizetype current = m_table->currentSetting();
    const bool isEditable = current >= 0 && CommonSettings::objectionTo(m_rows[current].setting()).isEmpty();
    m_isWished->setVisible(isEditable);
    if (isEditable) {
        const CommonSettings::Row &row = m_rows[current];
        qsizetype model = row.firstMeter;
        while (!row.settings[model] || row.values[model] != row.usual)
            ++model;
        m_editor = SettingEditor::create(m_meters[model], *row.settings[model], this);
        if (const CommonSettings::Wish *wish = wishFor(row))
            m_editor->setTyped(wish->typed);
        m_editorPlace->addWidget(m_editor, 1);
        setTabOrder(m_isWished, m_editor);
        m_isWished->setText(withoutMnemonic(tr("Set “%1” on all:").arg(row.setting().label())));
        m_isWished->setChecked(wishFor(row) != nullptr);
        // A list of quantities also says so when only its current row changes.
        connect(m_editor, &SettingEditor::edited, this, [this, before = m_editor->typed()] {
            m_isWished->setChecked(m_isWished->isChecked() || m_editor->typed() != before);
            takeEditor();
        });
    }
    showHint();
}

void CommonForm::takeEditor()
{
    const Setting &setting = m_rows[m_table->currentSetting()].setting();
    m_wishes.removeIf(
        [&](const CommonSettings::Wish &wish) { return CommonSettings::areAlike(*wish.like, setting); });
    if (m_isWished->isChecked())
        m_wishes.append({&setting, m_editor->typed()});
    showWishes();
    showHint();
    emit edited();
}

void CommonForm::showWishes()
{
    for (qsizetype index = 0; index < m_rows.size(); ++index) {
        const CommonSettings::Row &row = m_rows[index];
        const CommonSettings::Wish *wish = wishFor(row);
        m_table->showWanted(index, wish ? QStringLiteral("● ") + understood(row, wish->typed) : QString());
    }
    m_table->filter(m_filter->text(), m_onlyDifferences->isChecked());
}

/// As the first meter that takes the value reads it.
QString CommonForm::understood(const CommonSettings::Row &row, const QString &typed) const
{
    for (qsizetype meter = 0; meter < m_meters.size(); ++meter) {
        const Model &model = m_meters[meter].model();
        const Setting *setting = row.settings[meter];
        if (const auto value = setting ? SettingText::parse(model, *setting, typed) : Error{})
            return SettingText::display(model, *setting, *value);
    }
    return "?";
}

void CommonForm::showHint()
{
    const qsizetype current = m_table->currentSetting();
    if (const QString problem = this->problem(); !problem.isEmpty() || current < 0) {
        sayInTone(m_hint, problem, problem.isEmpty() ? theme::Tone::Muted : theme::Tone::Bad);
        return;
    }
    const Setting &setting = m_rows[current].setting();
    const QString objection = CommonSettings::objectionTo(setting);
    sayInTone(m_hint, objection.isEmpty() ? setting.help() : setting.label() + ": " + objection,
              theme::Tone::Muted);
}

} // namespace fasor
