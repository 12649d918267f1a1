#include "core/site/site_file.h"

#include "core/base/system.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/base/user_folder.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>
#include <QSysInfo>

namespace rackside {
namespace {

// As QLockFile writes it. On Windows that is the short name in capitals, and not the host name.
QString thisComputer()
{
    return thisSystem == System::Windows ? qEnvironmentVariable("COMPUTERNAME")
                                         : QSysInfo::machineHostName();
}

// A clone or a new installation can have this computer's name. The lock's fourth line tells.
bool isOfAnotherInstallation(const QString &lockPath)
{
    const Result<QByteArray> lock = readFile(lockPath, 4096);
    const QByteArray machine = lock ? lock->split('\n').value(3).trimmed() : QByteArray();
    return !machine.isEmpty() && machine != QSysInfo::machineUniqueId();
}

// A lock is stale when its process is gone, never by age. One that says nothing is stale unless
// somebody still has it open: its process was killed while writing it.
bool takeLock(QLockFile &lock)
{
    lock.setStaleLockTime(0);
    if (lock.isLocked() || lock.tryLock(0))
        return true;
    QString computer;
    lock.getLockInfo(nullptr, &computer, nullptr);
    return computer.isEmpty() && lock.removeStaleLockFile() && lock.tryLock(0);
}

QString localLockPath(const QString &sitePath)
{
    const Result<QString> folder = privateFolder();
    return folder ? *folder + '/' + SiteFile::fingerprint(sitePath) + ".lock" : QString();
}

} // namespace

QString SiteFile::fingerprint(const QString &path)
{
    // Windows keeps the letters as they were typed.
    const QString real = thisSystem == System::Windows ? realPath(path).toLower() : realPath(path);
    return QCryptographicHash::hash(real.toUtf8(), QCryptographicHash::Sha256).toHex().left(32);
}

QString SiteFile::realPath(const QString &path)
{
    const QFileInfo file(path);
    return file.isFile() ? file.canonicalFilePath() : file.absoluteFilePath();
}

SiteFile::SiteFile(const QString &path, SiteRules rules)
    : m_path(realPath(path)), m_rules(std::move(rules)), m_lock(m_path + ".lock")
{}

Result<ParsedSite> SiteFile::load()
{
    const QMutexLocker locker(&m_mutex);
    const Result<QByteArray> bytes = readFile(m_path, maxSiteBytes);
    if (!bytes)
        return bytes.error();
    Result<ParsedSite> site = parseSite(*bytes, m_rules);
    if (!site) {
        return badInput(Tr::tr("Cannot open %1: %2. The file was left as it is.")
                            .arg(QDir::toNativeSeparators(m_path), site.error().message));
    }
    m_lastSeen = *bytes;
    return site;
}

bool SiteFile::hasChanged()
{
    const QMutexLocker locker(&m_mutex);
    const Result<QByteArray> bytes = contentOnDisk();
    return !bytes || (!bytes->isEmpty() && *bytes != m_lastSeen);
}

Result<> SiteFile::claim()
{
    const QMutexLocker locker(&m_mutex);
    return claimLocked();
}

Result<> SiteFile::takeOver()
{
    const QMutexLocker locker(&m_mutex);
    if (!claimLocked() && m_holder == Holder::AnotherComputer)
        QFile::remove(m_lock.fileName());
    return claimLocked();
}

Result<> SiteFile::claimLocked()
{
    const QString shown = QDir::toNativeSeparators(m_path);
    const Error isOpenHere{ErrorCode::Busy, Tr::tr("%1 is open in another Rackside.").arg(shown)};
    if (!m_localLock)
        m_localLock.emplace(localLockPath(m_path));
    if (!takeLock(*m_localLock) && m_localLock->error() == QLockFile::LockFailedError) {
        m_holder = Holder::ThisComputer;
        return isOpenHere;
    }
    const bool isOurs = takeLock(m_lock);
    if (isOurs || m_lock.error() != QLockFile::LockFailedError) {
        m_holder = Holder::Nobody;
        if (isOurs)
            return Done{};
        return Error{
            ErrorCode::Permission,
            Tr::tr("Cannot write beside %1: its folder is missing, full or read-only.").arg(shown)};
    }

    qint64 process = 0;
    QString computer;
    QString program;
    m_lock.getLockInfo(&process, &computer, &program);
    if (computer.isEmpty()
        || (computer == thisComputer() && !isOfAnotherInstallation(m_lock.fileName()))) {
        m_holder = Holder::ThisComputer;
        return isOpenHere;
    }
    m_holder = Holder::AnotherComputer;
    return Error{ErrorCode::Busy,
                 Tr::tr("%1 is open on the computer \"%2\", or was when that stopped.")
                     .arg(shown, printable(computer).left(100))};
}

Result<QByteArray> SiteFile::contentOnDisk() const
{
    return QFileInfo::exists(m_path) ? readFile(m_path, maxSiteBytes) : QByteArray();
}

Result<> SiteFile::save(const SiteData &data, quint64 revision)
{
    const QMutexLocker locker(&m_mutex);
    if (revision <= m_savedRevision)
        return Done{};
    if (Result<> claimed = claimLocked(); !claimed)
        return claimed;
    const Result<QByteArray> previous = contentOnDisk();
    if (!previous)
        return previous.error();
    if (!previous->isEmpty() && *previous != m_lastSeen) {
        return Error{
            ErrorCode::Busy,
            Tr::tr("%1 was changed by another program.").arg(QDir::toNativeSeparators(m_path))};
    }
    Result<> written = write(data, *previous);
    if (written)
        m_savedRevision = revision;
    return written;
}

Result<> SiteFile::overwrite(const SiteData &data)
{
    const QMutexLocker locker(&m_mutex);
    if (Result<> claimed = claimLocked(); !claimed)
        return claimed;
    const Result<QByteArray> previous = contentOnDisk();
    return previous ? write(data, *previous) : previous.error();
}

Result<> SiteFile::write(const SiteData &data, const QByteArray &previous)
{
    const QByteArray bytes = serializeSite(data);
    if (bytes == previous) {
        m_lastSeen = bytes;
        return Done{};
    }
    // Never write what would not open again, such as a site past a limit.
    const Result<ParsedSite> proof = bytes.size() <= maxSiteBytes
                                         ? parseSite(bytes, m_rules)
                                         : badInput(Tr::tr("it is too large"));
    if (!proof)
        return badInput(Tr::tr("Cannot save the site: %1.").arg(proof.error().message));

    Result<> written = previous.isEmpty() ? Result<>(Done{}) : writeFile(keptPath(), previous);
    if (written)
        written = writeFile(m_path, bytes);
    if (written)
        m_lastSeen = bytes;
    return written;
}

} // namespace rackside
