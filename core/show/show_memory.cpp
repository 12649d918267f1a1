#include "core/show/show_memory.h"

#include "core/base/files.h"

#include <QDir>
#include <QJsonDocument>

namespace rackside {

void ShowMemory::open(const QString &path)
{
    if (path == m_path)
        return;
    m_path = path;
    const Result<QByteArray> bytes =
        QFile::exists(path) ? readFile(path, 16 * mebibyte) : QByteArray("{}");
    const QJsonDocument document = QJsonDocument::fromJson(bytes ? *bytes : QByteArray());
    // A Lock that cannot be read is not taken for none.
    m_values = document.isObject() ? document.object() : QJsonObject{{"locked", true}};
}

void ShowMemory::moveTo(const QString &path)
{
    m_path = path;
    save();
}

void ShowMemory::set(const QString &key, const QJsonValue &value)
{
    if (this->value(key) == value)
        return;
    m_values.insert(key, value);
    save();
}

// A disk that refuses this also refuses the journal beside it, which reports that.
void ShowMemory::save()
{
    if (m_path.isEmpty())
        return;
    m_thread.clear();
    m_thread.start([path = m_path, values = m_values] {
        QDir().mkpath(QFileInfo(path).path());
        std::ignore = writeFile(path, QJsonDocument(values).toJson());
    });
}

} // namespace rackside
