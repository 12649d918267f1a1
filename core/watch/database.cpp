#include "core/watch/database.h"

#include <sqlite3.h>

namespace rackside {
namespace {

int bindValue(sqlite3_stmt *statement, int index, const QVariant &value)
{
    if (value.typeId() == QMetaType::Double)
        return sqlite3_bind_double(statement, index, value.toDouble());
    if (value.typeId() != QMetaType::QString)
        return sqlite3_bind_int64(statement, index, value.toLongLong());
    const QByteArray text = value.toString().toUtf8();
    return sqlite3_bind_text(statement, index, text.constData(), int(text.size()),
                             SQLITE_TRANSIENT);
}

QVariantList columnsOf(sqlite3_stmt *statement)
{
    QVariantList row(sqlite3_column_count(statement));
    for (int index = 0; index < row.size(); ++index) {
        const int type = sqlite3_column_type(statement, index);
        if (type == SQLITE_INTEGER)
            row[index] = qint64(sqlite3_column_int64(statement, index));
        else if (type == SQLITE_FLOAT)
            row[index] = sqlite3_column_double(statement, index);
        else if (type != SQLITE_NULL)
            row[index] = QString::fromUtf8(
                reinterpret_cast<const char *>(sqlite3_column_text(statement, index)));
    }
    return row;
}

} // namespace

Database::Database(const QString &path, Mode mode)
{
    constexpr int waitsForOthersMs = 3000;
    const int flags = SQLITE_OPEN_READWRITE | (mode == Mode::Write ? SQLITE_OPEN_CREATE : 0);
    if (check(sqlite3_open_v2(path.toUtf8().constData(), &m_connection, flags, nullptr)))
        sqlite3_busy_timeout(m_connection, waitsForOthersMs);
}

Database::~Database()
{
    for (sqlite3_stmt *statement : std::as_const(m_statements))
        sqlite3_finalize(statement);
    sqlite3_close(m_connection);
}

bool Database::check(int status)
{
    if (status != SQLITE_OK && status != SQLITE_DONE && status != SQLITE_ROW && !m_failure) {
        const bool isDamaged = status == SQLITE_CORRUPT || status == SQLITE_NOTADB;
        m_failure = Error{isDamaged ? ErrorCode::BadReply : ErrorCode::Refused,
                          QString::fromUtf8(sqlite3_errmsg(m_connection))};
    }
    return !m_failure;
}

void Database::run(const char *sql, const QVariantList &values,
                   const std::function<void(const QVariantList &)> &takeRow)
{
    sqlite3_stmt *&statement = m_statements[sql];
    if (m_failure
        || (!statement && !check(sqlite3_prepare_v2(m_connection, sql, -1, &statement, nullptr))))
        return;
    for (int index = 0; index < values.size(); ++index)
        check(bindValue(statement, index + 1, values[index]));
    for (int status = SQLITE_ROW;
         status == SQLITE_ROW && check(status = sqlite3_step(statement));) {
        if (status == SQLITE_ROW && takeRow)
            takeRow(columnsOf(statement));
    }
    sqlite3_reset(statement);
}

QVariant Database::value(const char *sql, const QVariantList &values)
{
    QVariant found;
    run(sql, values, [&found](const QVariantList &row) { found = row.first(); });
    return found;
}

} // namespace rackside
