// Each program has a folder with an empty file for each note, and beside it a lock.
#include "app/script/noticeboard.h"

#include "core/base/user_folder.h"

#include <QCryptographicHash>
#include <QDir>
#include <QUuid>

namespace rackside::ctl {
namespace {

QString boardsFolder()
{
    const Result<QString> folder = privateFolder();
    return folder ? *folder + "/notes" : QString();
}

} // namespace

Noticeboard::~Noticeboard()
{
    withdrawAll();
}

QString Noticeboard::tagOf(const QString &place)
{
    return QCryptographicHash::hash(place.toUtf8(), QCryptographicHash::Sha256).toHex().left(16);
}

void Noticeboard::post(const QString &note)
{
    if (const QString boards = m_alive ? QString() : boardsFolder(); !boards.isEmpty()) {
        m_folder = boards + '/' + QUuid::createUuid().toString(QUuid::Id128);
        QDir().mkpath(boards);
        m_alive.emplace(m_folder + ".lock").tryLock(0);
        QDir().mkdir(m_folder);
    }
    if (m_alive)
        std::ignore = QFile(m_folder + '/' + note).open(QIODevice::WriteOnly);
}

void Noticeboard::withdraw(const QString &note)
{
    if (m_alive)
        QFile::remove(m_folder + '/' + note);
}

void Noticeboard::withdrawAll()
{
    if (m_alive)
        QDir(m_folder).removeRecursively();
    m_alive.reset();
}

QStringList Noticeboard::read() const
{
    const QString boards = boardsFolder();
    if (boards.isEmpty())
        return {};
    QStringList notes;
    for (const QFileInfo &board : QDir(boards).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        if (board.filePath() == m_folder)
            continue;
        QLockFile alive(board.filePath() + ".lock");
        alive.setStaleLockTime(0);
        if (alive.tryLock(0))
            QDir(board.filePath()).removeRecursively(); // Its program was killed.
        else
            notes += QDir(board.filePath()).entryList(QDir::Files, QDir::NoSort);
    }
    return notes;
}

} // namespace rackside::ctl
