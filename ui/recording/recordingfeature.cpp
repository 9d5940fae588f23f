#include "ui/recording/recordingfeature.h"

#include "ui/recording/earlierhistorybutton.h"
#include "ui/recording/recordingdialog.h"
#include "ui/shell/shell.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/translated.h"

#include <QAction>
#include <QStatusBar>

namespace fasor {
namespace {

void setRecording(Services &services, bool isOn)
{
    Workspace &workspace = services.workspace;
    // The history lies beside the site's file, and follows the meters' ids in it.
    if (isOn && !workspace.isDemo() && !services.document.save())
        return;
    const bool wasSaved = !workspace.isModified() && !workspace.path().isEmpty();
    Site site = workspace.site();
    site.recording.isOn = isOn;
    workspace.setSite(site);
    if (wasSaved)
        services.document.save();
}

void editRecording(Historian &historian, QWidget *frame)
{
    Workspace &workspace = historian.workspace();
    RecordingDialog dialog(workspace.site().recording, historian.password(), frame);
    if (dialog.exec() != QDialog::Accepted)
        return;
    Site site = workspace.site();
    site.setRecording(dialog.settings());
    workspace.setSite(site);
    historian.setPassword(dialog.password());
}

} // namespace

void RecordingFeature::install(Shell &shell)
{
    addSwitch(shell);
    QAction *settings = shell.addMenuAction(Shell::Menu::Site, "recordingSettings",
                                            [] { return tr("Recording se&ttings…"); });
    QObject::connect(settings, &QAction::triggered, settings,
                     [&shell] { editRecording(shell.services().historian, shell.frame()); });
    shell.enableWithSite(settings);
    Services &services = shell.services();
    QObject::connect(&services.requests, &Requests::arrangeRecording, settings, [&services, settings] {
        if (services.workspace.site().recording.isOn)
            settings->trigger();
        else
            setRecording(services, true);
    });
    addStatus(shell);

    const Historian &historian = shell.services().historian;
    shell.services().document.warnBeforeLeaving([&historian] {
        return historian.isRecording() && !historian.workspace().isDemo()
                   ? tr("Recording stops until the site is opened again.")
                   : QString();
    });
}

void RecordingFeature::addSwitch(Shell &shell)
{
    Services &services = shell.services();
    QAction *record = shell.addMenuAction(
        Shell::Menu::Site, "record", [] { return tr("&Record"); }, "record", QKeySequence("Ctrl+Shift+R"));
    record->setCheckable(true);
    shell.addToToolBar(record, Shell::Tool::Record);
    shell.enableWithSite(record);

    const auto follow = [record, &services] { record->setChecked(services.workspace.site().recording.isOn); };
    QObject::connect(&services.workspace, &Workspace::changed, record, follow);
    QObject::connect(record, &QAction::triggered, record, [&services, follow](bool isOn) {
        setRecording(services, isOn);
        follow();
    });
    QObject::connect(&services.requests, &Requests::startRecording, record,
                     [&services] { setRecording(services, true); });
}

void RecordingFeature::addStatus(Shell &shell)
{
    Services &services = shell.services();
    auto *iconLabel = new QLabel;
    QLabel *label = plainLabel();
    label->setObjectName("recordingState");
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto *earlier = new EarlierHistoryButton(services.historian);
    shell.statusBar()->addWidget(iconLabel);
    shell.statusBar()->addWidget(label, 1);
    shell.statusBar()->addPermanentWidget(earlier);

    QObject::connect(earlier, &EarlierHistoryButton::savingRequested, earlier,
                     [&services] { services.document.save(); });
    const auto show = [&services, iconLabel, label] { showState(services.historian, iconLabel, label); };
    QObject::connect(&services.historian, &Historian::stateChanged, label, show);
    keepTranslated(label, show);
    keepThemed(label, show);
}

void RecordingFeature::showState(const Historian &historian, QLabel *iconLabel, QLabel *label)
{
    const Workspace &workspace = historian.workspace();
    const QString problem = historian.problem();
    QIcon icon;
    QString text = workspace.isOpen() ? tr("Not recording") : QString();
    if (!problem.isEmpty()) {
        icon = historian.isRecordedElsewhere() ? theme::icon("info", theme::Tone::Accent)
                                               : theme::icon("error", theme::Tone::Bad);
        text = problem;
    } else if (!historian.notice().isEmpty()) {
        icon = theme::icon("warning", theme::Tone::Warning);
        text = historian.notice();
    } else if (historian.isRecording()) {
        icon = theme::icon("record", theme::Tone::Bad);
        text = workspace.isDemo() ? tr("Recording until the demo is closed")
                                  : tr("Recording to %1").arg(historian.address()->title());
    }
    iconLabel->setPixmap(icon.pixmap(QSize(14, 14), label->devicePixelRatio()));
    label->setText(text);
    label->setToolTip(text.isEmpty() ? QString() : toolTipText(text));
}

} // namespace fasor
