#include "core/support/jsonwriter.h"

#include <QHash>
#include <QJsonArray>
#include <QJsonDocument>

namespace fasor {
namespace {

QByteArray scalarJson(const QJsonValue &value)
{
    // Most of a large site, and a document for each would take a frame's time.
    const QString text = value.toString();
    const auto isPlain = [](QChar each) {
        return each >= u' ' && each <= u'~' && each != u'"' && each != u'\\';
    };
    if (value.isString() && std::ranges::all_of(text, isPlain))
        return '"' + text.toLatin1() + '"';
    if (const int whole = value.toInt(); whole != 0)
        return QByteArray::number(whole);
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).sliced(1).chopped(1);
}

class ReadableJson {
public:
    explicit ReadableJson(QStringList keyOrder)
        : m_keyOrder(std::move(keyOrder))
    {
    }

    const QByteArray &text() const { return m_text; }

    void write(const QJsonValue &value, int depth)
    {
        if (const QJsonArray array = value.toArray(); !array.isEmpty()) {
            for (char before = '['; const auto &item : array) {
                endLine(std::exchange(before, ','), depth + 1);
                write(item, depth + 1);
            }
            close(']', depth);
        } else if (const QJsonObject object = value.toObject(); !object.isEmpty()) {
            for (char before = '{'; const QString &key : keysOf(object)) {
                endLine(std::exchange(before, ','), depth + 1);
                m_text.append(quoted(key)).append(": ");
                write(object[key], depth + 1);
            }
            close('}', depth);
        } else {
            m_text += scalarJson(value);
        }
    }

private:
    void endLine(char last, int nextDepth) { m_text.append(last).append('\n').append(2LL * nextDepth, ' '); }
    void close(char bracket, int depth) { m_text.append('\n').append(2LL * depth, ' ').append(bracket); }

    QStringList keysOf(const QJsonObject &object) const
    {
        QStringList keys = object.keys();
        // Unlisted keys have index -1, which is the largest size_t.
        std::ranges::stable_sort(keys, {},
                                 [this](const QString &key) { return size_t(m_keyOrder.indexOf(key)); });
        return keys;
    }

    const QByteArray &quoted(const QString &key)
    {
        QByteArray &known = m_quotedKeys[key];
        if (known.isEmpty())
            known = scalarJson(key);
        return known;
    }

    QStringList m_keyOrder;
    QHash<QString, QByteArray> m_quotedKeys;
    QByteArray m_text;
};

} // namespace

QByteArray readableJson(const QJsonObject &object, const QStringList &keyOrder)
{
    ReadableJson writer(keyOrder);
    writer.write(object, 0);
    return writer.text() + '\n';
}

} // namespace fasor
