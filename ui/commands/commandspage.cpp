#include "ui/commands/commandspage.h"

#include "core/meter/control/commandrunner.h"
#include "ui/shell/sitemoves.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/translated.h"

#include <QGridLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QTimer>

namespace fasor {
namespace {

bool switchesOutput(const MeterCommand *command)
{
    return command->kind != MeterCommand::Kind::Status && !command->pointId.isEmpty();
}

void addHeading(QGridLayout *grid, const QString &text)
{
    QLabel *heading = headingLabel(1.1);
    heading->setText(text);
    heading->setContentsMargins(0, grid->count() > 0 ? heading->fontMetrics().height() / 2 : 0, 0, 0);
    grid->addWidget(heading, grid->rowCount(), 0, 1, 2);
}

} // namespace

CommandsPage::CommandsPage(Workspace &workspace, Navigator &navigator)
    : m_workspace(workspace)
    , m_navigator(navigator)
    , m_outcome(new Banner)
    , m_stop(new QPushButton)
    , m_area(new QScrollArea)
{
    m_outcome->setObjectName("commandOutcome");
    m_outcome->addWidget(m_stop);
    m_area->setFrameShape(QFrame::NoFrame);
    m_area->setWidgetResizable(true);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_area, 1);
    // Below the buttons, so that they do not move under the pointer when it appears.
    layout->addWidget(m_outcome);

    connect(m_stop, &QPushButton::clicked, this, [this] { m_wantsToStop = true; });
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &CommandsPage::refresh);
    timer->start(250ms);
    keepTranslated(this, [this] {
        m_area->setAccessibleName(title());
        m_stop->setText(tr("Stop waiting"));
        m_identity = {};
    });
}

bool CommandsPage::setScope(const Scope &scope)
{
    Monitor *monitor = scope.model && !scope.model->commands.isEmpty() ? scope.monitor() : nullptr;
    if (std::exchange(m_monitor, monitor) != monitor && !m_isSending)
        m_outcome->setMessage({});
    refresh();
    return monitor != nullptr;
}

void CommandsPage::showEvent(QShowEvent *)
{
    refresh();
}

void CommandsPage::rebuild()
{
    m_outputs.clear();
    m_writingButtons.clear();
    // A button that is being clicked may be among them.
    if (QWidget *old = m_area->takeWidget())
        old->deleteLater();
    QList<const MeterCommand *> outputs;
    QList<const MeterCommand *> harmless;
    QList<const MeterCommand *> destructive;
    for (const MeterCommand *command : CommandRunner::commandsOf(m_identity)) {
        const bool loses = !command->warningSource.isEmpty() && !command->restarts;
        (switchesOutput(command) ? outputs : (loses ? destructive : harmless)).append(command);
    }
    auto *content = new QWidget;
    auto *grid = new QGridLayout(content);
    grid->setHorizontalSpacing(fontMetrics().height());
    grid->setColumnStretch(1, 1);
    addOutputs(grid, outputs);
    addCommands(grid, tr("Operation"), harmless);
    addCommands(grid, tr("Reset and erase"), destructive);
    grid->setRowStretch(grid->rowCount(), 1);
    m_area->setWidget(content);
    content->setAutoFillBackground(false);
    m_area->viewport()->setAutoFillBackground(false);
}

void CommandsPage::addOutputs(QGridLayout *grid, const QList<const MeterCommand *> &commands)
{
    for (const Point &point : m_identity.model->points) {
        const bool isSwitched =
            std::ranges::find(commands, point.id(), &MeterCommand::pointId) != commands.end();
        if (!isSwitched && !point.id().startsWith("relay."))
            continue;
        if (m_outputs.isEmpty())
            addHeading(grid, tr("Outputs"));
        const Output output{&point, new QLabel, headingLabel(1.0)};
        output.state->setObjectName(point.id());
        auto *state = new QHBoxLayout;
        state->addWidget(plainLabel(point.quantity.label()), 1);
        state->addWidget(output.icon);
        state->addWidget(output.state, 1);
        auto *buttons = new QHBoxLayout;
        buttons->setSpacing(fontMetrics().height() / 2);
        state->setSpacing(fontMetrics().height() / 3);
        for (const MeterCommand *command : commands) {
            if (command->pointId == point.id())
                buttons->addWidget(newButton(*command));
        }
        if (!isSwitched) {
            QLabel *hint = mutedLabel();
            hint->setText(tr("It follows its rule, in Settings."));
            buttons->addWidget(hint);
        }
        buttons->addStretch();
        const int row = grid->rowCount();
        grid->addLayout(state, row, 0);
        grid->addLayout(buttons, row, 1);
        m_outputs.append(output);
    }
}

void CommandsPage::addCommands(QGridLayout *grid, const QString &heading,
                               const QList<const MeterCommand *> &commands)
{
    if (!commands.isEmpty())
        addHeading(grid, heading);
    for (const MeterCommand *command : commands) {
        const int row = grid->rowCount();
        grid->addWidget(newButton(*command), row, 0);
        if (command->canBroadcast) {
            grid->addWidget(newButton(*command, true), row, 1, Qt::AlignLeft);
            continue;
        }
        QLabel *warning = mutedLabel();
        warning->setText(command->warning());
        warning->setWordWrap(true);
        grid->addWidget(warning, row, 1);
    }
}

QPushButton *CommandsPage::newButton(const MeterCommand &command, bool broadcasts)
{
    const bool asks = broadcasts || !command.warningSource.isEmpty() || switchesOutput(&command);
    const QString text = broadcasts ? tr("On the whole line") : withoutMnemonic(command.label());
    auto *button = new QPushButton(asks ? text + u'…' : text);
    button->setObjectName(broadcasts ? command.id + ".broadcast" : command.id);
    connect(button, &QPushButton::clicked, this, [this, command, broadcasts] { send(command, broadcasts); });
    if (command.kind != MeterCommand::Kind::Status)
        m_writingButtons.append(button);
    return button;
}

QCoro::Task<> CommandsPage::send(MeterCommand command, bool broadcasts)
{
    const QPointer self(this);
    const QPointer monitor = m_monitor;
    if (!monitor || m_isSending)
        co_return;
    const MeterEntry entry = monitor->entry();
    const QString subject = entry.name + ": " + command.label();
    QString stake =
        switchesOutput(&command) ? tr("Whatever is wired to it switches at once.") : command.warning();
    if (broadcasts)
        stake = tr("Every meter on the line gets this command.");
    if ((!stake.isEmpty() && !confirm(this, subject, stake, tr("Send"))) || !monitor)
        co_return;

    m_isSending = true;
    m_wantsToStop = false;
    const Progress progress{[self, entry](const QString &step) {
                                if (self)
                                    self->m_outcome->setMessage(entry.name + ": " + step,
                                                                theme::Tone::Accent);
                            },
                            [self] { return !self || self->m_wantsToStop; }};
    refresh();
    Meter *meter = monitor->meter();
    auto task = broadcasts ? CommandRunner::broadcast(meter->bus(), meter->model(), command)
                           : CommandRunner::run(meter, command, progress);
    const auto report = co_await task;
    if (!self)
        co_return;
    m_isSending = false;
    if (report && report->movedTo)
        SiteMoves::follow(m_workspace, m_navigator, this, entry.id, *report->movedTo);
    if (!report)
        m_outcome->setMessage(subject + u'\n' + report.error().message);
    else
        m_outcome->setMessage(subject + u'\n' + report->text,
                              report->isConfirmed && report->status.value_or(0) == 0 ? theme::Tone::Good
                                                                                     : theme::Tone::Warning);
    if (monitor)
        monitor->refresh();
    refresh();
}

void CommandsPage::refresh()
{
    if (!isVisible() || !m_monitor || !m_monitor->model())
        return;
    if (std::exchange(m_identity, m_monitor->meter()->identity()) != m_monitor->meter()->identity())
        rebuild();
    m_stop->setVisible(m_isSending);
    for (QPushButton *button : std::as_const(m_writingButtons))
        button->setEnabled(!m_isSending && !m_workspace.isReadOnly());
    for (const Output &output : std::as_const(m_outputs)) {
        const Reading reading = m_monitor->reading(output.point->id());
        const QIcon icon = reading.number() == 1.0 ? theme::icon("record", theme::Tone::Good)
                                                   : theme::icon("stop", theme::Tone::Muted);
        output.icon->setPixmap(icon.pixmap(QSize(16, 16), devicePixelRatio(),
                                           reading.isGood() ? QIcon::Normal : QIcon::Disabled));
        output.state->setText(reading.text(*output.point));
    }
}

} // namespace fasor
