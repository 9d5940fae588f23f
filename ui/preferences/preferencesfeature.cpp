#include "ui/preferences/preferencesfeature.h"

#include "core/support/language.h"
#include "ui/shell/shell.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/translated.h"

#include <QActionGroup>
#include <QMenu>
#include <QSettings>

namespace fasor {
namespace {

/// A submenu of View in which one choice is on, and saved under `key`.
QMenu *addChoiceMenu(Shell &shell, const QString &key, const QStringList &values,
                     void (*apply)(const QString &))
{
    QMenu *menu = shell.menu(Shell::Menu::View)->addMenu(QString());
    auto *group = new QActionGroup(menu);
    for (const QString &value : values) {
        QAction *action = group->addAction(menu->addAction(value));
        action->setObjectName(key + u'-' + value);
        action->setCheckable(true);
        action->setChecked(QSettings().value(key).toString() == value);
        QObject::connect(action, &QAction::triggered, menu, [=] {
            QSettings().setValue(key, value);
            apply(value);
        });
    }
    return menu;
}

void applyTheme(const QString &name)
{
    theme::apply(name.isEmpty() ? theme::Mode::System
                                : (name == "dark" ? theme::Mode::Dark : theme::Mode::Light));
}

} // namespace

void PreferencesFeature::applySaved()
{
    language::apply(language::match(QSettings().value("language").toString()));
    applyTheme(QSettings().value("theme").toString());
}

void PreferencesFeature::install(Shell &shell)
{
    shell.menu(Shell::Menu::View)->addSeparator();
    addLanguageMenu(shell);
    addThemeMenu(shell);
}

void PreferencesFeature::addLanguageMenu(Shell &shell)
{
    const QStringList codes = QStringList{QString()} + language::codes();
    QMenu *menu = addChoiceMenu(shell, "language", codes, &language::apply);
    menu->setIcon(theme::icon("language"));
    keepTranslated(menu, [menu, codes] {
        menu->setTitle(tr("&Language"));
        for (qsizetype i = 0; i < codes.size(); ++i)
            menu->actions().at(i)->setText(i == 0 ? tr("As the system") : language::nativeName(codes[i]));
    });
}

void PreferencesFeature::addThemeMenu(Shell &shell)
{
    QMenu *menu = addChoiceMenu(shell, "theme", {QString(), "light", "dark"}, &applyTheme);
    menu->setIcon(theme::icon("theme"));
    keepTranslated(menu, [menu] {
        menu->setTitle(tr("&Theme"));
        const QStringList texts = {tr("As the system"), tr("Light"), tr("Dark")};
        for (qsizetype i = 0; i < texts.size(); ++i)
            menu->actions().at(i)->setText(texts[i]);
    });
}

} // namespace fasor
