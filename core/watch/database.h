// SQLite, with Qt's types and errors as values. One thread uses a connection at a time.
#pragma once

#include "core/base/result.h"

#include <QHash>
#include <QVariant>

#include <functional>
#include <optional>

struct sqlite3;
struct sqlite3_stmt;

namespace rackside {

class Database
{
public:
    enum class Mode { Read, Write };

    explicit Database(const QString &path, Mode mode);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    // After the first failure these do nothing, so a run of them needs one check at its end.
    void run(const char *sql, const QVariantList &values = {},
             const std::function<void(const QVariantList &)> &takeRow = {});
    // The first column of the last row.
    QVariant value(const char *sql, const QVariantList &values = {});

    // BadReply if the file is damaged.
    const std::optional<Error> &failure() const { return m_failure; }

private:
    bool check(int status);

    sqlite3 *m_connection = nullptr;
    QHash<const char *, sqlite3_stmt *> m_statements; // By the address of their literal.
    std::optional<Error> m_failure;
};

} // namespace rackside
