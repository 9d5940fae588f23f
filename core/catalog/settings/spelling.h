#pragma once

#include <QStringList>

namespace fasor {

/// Without case, accents, spaces or underscores, so that "Relação TC" is "relacao tc".
QString folded(const QString &text);

/// folded(), and without punctuation or little words, so that "Relação de TC" is "Relação do TC".
QString gistOf(const QString &text);

/// The word that `typed` is a slip of one or two keys away from; empty if there is none.
QString nearestWord(const QString &typed, const QStringList &words);

/// Whether `typed` is the descriptor's text `source` in any of Fasor's languages, whichever is in use.
bool spellsCatalogText(const QString &typed, const QString &source, int ordinal = 0);

} // namespace fasor
