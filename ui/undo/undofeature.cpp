#include "ui/undo/undofeature.h"

#include "ui/shell/shell.h"
#include "ui/widgets/labels.h"

#include <QMenu>
#include <QUndoStack>

namespace fasor {

void UndoFeature::install(Shell &shell)
{
    const Workspace &workspace = shell.services().workspace;
    const QUndoStack *edits = &workspace.edits();
    QAction *undo = shell.addMenuAction(
        Shell::Menu::Edit, "undo", [] { return tr("&Undo the site's last edit"); }, {}, QKeySequence::Undo);
    QAction *redo =
        shell.addMenuAction(Shell::Menu::Edit, "redo", [] { return tr("&Redo it"); }, {}, QKeySequence::Redo);
    undo->setEnabled(false);
    redo->setEnabled(false);
    QObject::connect(undo, &QAction::triggered, edits, &QUndoStack::undo);
    QObject::connect(redo, &QAction::triggered, edits, &QUndoStack::redo);
    QObject::connect(edits, &QUndoStack::canUndoChanged, undo, &QAction::setEnabled);
    QObject::connect(edits, &QUndoStack::canRedoChanged, redo, &QAction::setEnabled);

    const auto explain = [frame = shell.frame()](const QStringList &names) {
        showError(frame, tr("That edit is out of date"),
                  tr("The site was left as it is, because these have changed since: %1.")
                      .arg(names.mid(0, 10).join(", ")));
    };
    // Queued, since the stack is in the middle of a step.
    QObject::connect(&workspace, &Workspace::editOutdated, undo, explain, Qt::QueuedConnection);
}

} // namespace fasor
