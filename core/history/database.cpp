#include "core/history/database.h"

#include "core/support/vectorstate.h"

#include <QSqlError>

namespace fasor {
namespace {

constexpr qsizetype rowsPerInsert = 50;

/// Qt binds a null string as NULL, and PostgreSQL takes no NUL in a text.
QVariant bindable(const QVariant &value)
{
    if (value.typeId() != QMetaType::QString)
        return value;
    const QString text = value.toString().remove(QChar::Null);
    return text.isNull() ? QString("") : text;
}

QString firstLineOf(const QSqlError &error)
{
    return (error.databaseText().isEmpty() ? error.text() : error.databaseText())
        .section(u'\n', 0, 0)
        .simplified();
}

} // namespace

Database::Database() = default;

Database::~Database()
{
    const QString name = m_connection.connectionName();
    // The statements go after the connection: freeing them on a server that has gone prints warnings.
    m_connection = {};
    QSqlDatabase::removeDatabase(name);
}

void Database::begin(Access access)
{
    if (m_isServer)
        runOnce(access == Access::Read ? QString("BEGIN ISOLATION LEVEL REPEATABLE READ") : QString("BEGIN"));
    else
        runOnce(access == Access::Read ? QString("BEGIN") : QString("BEGIN IMMEDIATE"));
}

Result<Done> Database::commit()
{
    runOnce("COMMIT");
    if (hasFailed() && m_connection.isOpen())
        QSqlQuery(m_connection).exec("ROLLBACK");
    if (m_frozenAt.isValid() && m_file.changedAt() != m_frozenAt) {
        m_problem.reset();
        fail(tr("recording began while it was being read. Try again"));
    }
    return takeOutcome();
}

QSqlQuery *Database::prepared(const QString &sql)
{
    if (hasFailed())
        return nullptr;
    const auto [place, isNew] = m_prepared.try_emplace(sql, m_connection);
    QSqlQuery &query = place->second;
    if (isNew) {
        query.setForwardOnly(true);
        if (!query.prepare(sql)) {
            fail(query.lastError());
            m_prepared.erase(place);
            return nullptr;
        }
    }
    return &query;
}

void Database::run(const QString &sql, const QVariantList &values, const RowHandler &onRow)
{
    QSqlQuery *query = prepared(sql);
    if (!query)
        return;
    for (int i = 0; i < values.size(); ++i)
        query->bindValue(i, bindable(values[i]));
    clearUpperVectors();
    query->exec();
    drain(*query, onRow);
}

void Database::runOnce(const QString &sql, const RowHandler &onRow)
{
    if (hasFailed())
        return;
    QSqlQuery query(m_connection);
    query.setForwardOnly(true);
    query.exec(sql);
    drain(query, onRow);
}

void Database::drain(QSqlQuery &query, const RowHandler &onRow)
{
    while (query.isActive() && query.next()) {
        if (onRow && !hasFailed())
            onRow(query);
    }
    if (query.lastError().isValid())
        fail(query.lastError());
    query.finish();
}

QVariant Database::value(const QString &sql, const QVariantList &values)
{
    QVariant found;
    run(sql, values, [&](const QSqlQuery &row) { found = row.value(0); });
    return found;
}

void Database::insert(const QString &table, const QList<QVariantList> &rows)
{
    // Otherwise SQLite keeps a journal for each statement, to undo what commit() rolls back anyway.
    const QString verb = m_isServer ? QString("INSERT INTO ") : QString("INSERT OR FAIL INTO ");
    const qsizetype width = rows.value(0).size();
    // Qt binds by name several times sooner than by number.
    while (m_placeholders.size() < width * rowsPerInsert)
        m_placeholders.append(":v" + QString::number(m_placeholders.size()));

    QSqlQuery *query = nullptr;
    for (qsizetype start = 0; start < rows.size(); start += rowsPerInsert) {
        const qsizetype count = std::min(rowsPerInsert, rows.size() - start);
        if (!query || count < rowsPerInsert) {
            QStringList tuples;
            for (qsizetype row = 0; row < count; ++row)
                tuples.append(m_placeholders.mid(row * width, width).join(u','));
            query = prepared(verb + table + " VALUES (" + tuples.join("),(") + ") ON CONFLICT DO NOTHING");
        }
        if (!query || hasFailed())
            return;
        for (qsizetype i = 0; i < count * width; ++i)
            query->bindValue(m_placeholders.at(i), bindable(rows[start + i / width].value(i % width)));
        clearUpperVectors();
        query->exec();
        drain(*query, {});
    }
}

void Database::fail(const QString &cause, Trouble trouble)
{
    if (m_problem)
        return;
    m_problem = Error{QString("%1: %2.").arg(m_title, cause)};
    m_trouble = trouble;
}

void Database::fail(const QSqlError &error)
{
    if (m_isServer) {
        failOnServer(error);
        return;
    }
    // SQLite's primary result code is the low byte of its extended one.
    switch (error.nativeErrorCode().toInt() & 0xFF) {
    case 5:
    case 6: fail(tr("another program has locked the file")); break;
    case 8:
    case 14: fail(tr("the file or its folder cannot be written"), Trouble::Denied); break;
    case 10: fail(tr("the disk failed, or is full"), Trouble::DiskFull); break;
    case 11: failAsDamaged(); break;
    case 13: fail(tr("the disk is full"), Trouble::DiskFull); break;
    case 18:
    case 19:
    case 20: fail(firstLineOf(error), Trouble::Refused); break;
    case 26:
        if (m_file.isZeroed())
            failAsDamaged();
        else
            fail(tr("it holds another program's data, and was left as it is"), Trouble::Foreign);
        break;
    default: fail(firstLineOf(error));
    }
}

void Database::failOnServer(const QSqlError &error)
{
    // The classes of SQLSTATE for a bad value, a broken constraint, a size limit and a trigger's objection.
    static const QStringList refusals = {"22", "23", "27", "44", "54", "P0"};
    const QString state = error.nativeErrorCode();
    if (state == "42501")
        fail(tr("%1. The owner of the tables must GRANT this user that right").arg(firstLineOf(error)),
             Trouble::Denied);
    else
        fail(firstLineOf(error), refusals.contains(state.left(2)) ? Trouble::Refused : Trouble::Passing);
}

Result<Done> Database::takeOutcome()
{
    if (const auto problem = std::exchange(m_problem, {}))
        return *problem;
    return Done{};
}

} // namespace fasor
