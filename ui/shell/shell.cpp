#include "ui/shell/shell.h"

#include "ui/widgets/theme.h"
#include "ui/widgets/translated.h"

#include <QMenu>

namespace fasor {

QAction *Shell::addMenuAction(Menu menu, const QString &name, const Text &text, const QString &icon,
                              const QKeySequence &shortcut)
{
    auto *action = new QAction(frame());
    action->setObjectName(name);
    action->setShortcut(shortcut);
    if (!icon.isEmpty())
        action->setIcon(theme::icon(icon));
    this->menu(menu)->addAction(action);
    keepTranslated(this->menu(menu), [action, text] {
        action->setText(text());
        action->setIconText(text().remove(u'&').remove(u'…'));
    });
    return action;
}

void Shell::enableWithSite(QAction *action)
{
    const Workspace &workspace = services().workspace;
    const auto enable = [action, &workspace] { action->setEnabled(workspace.isOpen()); };
    QObject::connect(&workspace, &Workspace::changed, action, enable);
    enable();
}

} // namespace fasor
