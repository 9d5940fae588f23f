#pragma once

#include "core/history/sqlitefile.h"
#include "core/history/storeaddress.h"

#include <QSqlDatabase>
#include <QSqlQuery>
#include <QTemporaryDir>

#include <functional>
#include <map>
#include <optional>

namespace fasor {

/// One connection to SQLite or PostgreSQL, for the thread that opened it.
///
/// The first failure is kept and later statements do nothing, so a transaction reads straight through
/// and asks once, with commit(), how it went.
class Database {
    Q_DECLARE_TR_FUNCTIONS(Database)

public:
    using RowHandler = std::function<void(const QSqlQuery &)>;
    enum class Access { Read, Write };
    /// Why something failed, as far as that decides what to do next.
    enum class Trouble {
        Passing,
        DiskFull,
        Damaged,
        Foreign, ///< Another program's file, or a newer Fasor's.
        Denied,
        Refused, ///< These very values will never be taken.
    };

    /// The tables of one kind of database, in the SQL that both engines share.
    struct Schema {
        QString format;
        int version = 1;
        /// BLOB and SERIAL are adapted to the engine, and WITHOUT ROWID is dropped for PostgreSQL.
        QStringList statements;
        /// For each older version, from 1, what makes it the next.
        QList<QStringList> migrations = {};
    };

    Database();
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    /// Only writing creates or migrates anything. Both refuse another program's tables, and a newer version.
    Result<Done> openFile(const QString &path, const Schema &schema, Access access);
    Result<Done> openServer(const StoreAddress &address, const Schema &schema, Access access);
    bool isServer() const { return m_isServer; }
    /// Older than the schema's for a reader, and for a writer that could not migrate it.
    int version() const { return m_version; }
    /// Whether the file has been deleted or replaced since it was opened.
    bool hasVanished() const { return !m_isServer && m_file.identity() != m_identity; }

    /// A reading transaction sees one state of the database throughout.
    void begin(Access access);
    /// For a change of the schema, which several recorders may want to make at the same moment.
    void beginAlone();
    /// Rolls back instead, if anything failed.
    Result<Done> commit();

    /// The statement stays prepared for the next time.
    void run(const QString &sql, const QVariantList &values = {}, const RowHandler &onRow = {});
    /// For a statement that will not come again.
    void runOnce(const QString &sql, const RowHandler &onRow = {});
    /// The first column of the last row; null if there is no row.
    QVariant value(const QString &sql, const QVariantList &values = {});
    /// Many rows to a statement. A row whose key is already there is left out.
    void insert(const QString &table, const QList<QVariantList> &rows);

    void fail(const QString &cause, Trouble trouble = Trouble::Passing);
    void failAsDamaged() { fail(tr("the recorded data is damaged"), Trouble::Damaged); }
    bool hasFailed() const { return m_problem.has_value(); }
    /// Of the latest failure.
    Trouble trouble() const { return m_trouble; }

private:
    void connectToFile(const QString &name, const QString &options = {});
    void connectAsGuest();
    Result<Done> adopt(const Schema &schema, Access access);
    void migrate(const Schema &schema);
    int storedVersion(const Schema &schema);
    bool hasTables();
    void create(const Schema &schema);
    /// Null after a failure.
    QSqlQuery *prepared(const QString &sql);
    void drain(QSqlQuery &query, const RowHandler &onRow);
    void fail(const QSqlError &error);
    void failOnServer(const QSqlError &error);
    Result<Done> takeOutcome();

    /// Holds a copy of a database that cannot be read where it is.
    std::optional<QTemporaryDir> m_scratch;
    QSqlDatabase m_connection;
    SqliteFile m_file;
    SqliteFile::Identity m_identity;
    /// Valid while the file is read without locks, which is sound only if it does not change.
    QDateTime m_frozenAt;
    int m_version = 0;
    Trouble m_trouble = Trouble::Passing;
    QString m_title;
    bool m_isServer = false;
    std::map<QString, QSqlQuery> m_prepared;
    QStringList m_placeholders;
    std::optional<Error> m_problem;
};

} // namespace fasor
