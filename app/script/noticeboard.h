// Notes that this user's Racksides on this computer leave for each other. A note counts for as long
// as its program runs. Every call waits for the disk.
#pragma once

#include <QLockFile>
#include <QStringList>

#include <optional>

namespace rackside::ctl {

class Noticeboard
{
public:
    Noticeboard() = default;
    ~Noticeboard();
    Q_DISABLE_COPY_MOVE(Noticeboard)

    // Stands for a device's place in a note, which has to be fit for a file's name.
    static QString tagOf(const QString &place);
    // That a locked panel has the device at this place.
    static QString lockNote(const QString &place) { return tagOf(place) + ".locked"; }

    void post(const QString &note);
    void withdraw(const QString &note);
    void withdrawAll();
    // Those of the other programs.
    QStringList read() const;

private:
    QString m_folder;
    std::optional<QLockFile> m_alive;
};

} // namespace rackside::ctl
