// What a device sent that made no sense, and what that suggests is at the other end.
#pragma once

#include "core/base/phrase.h"

#include <QByteArray>

namespace rackside {

class StrayBytes
{
public:
    void add(const QByteArray &bytes);
    // After a good answer. A telnet greeting stays, since it spoils only some frames.
    void forgive() { m_bytes.clear(); }

    bool isEmpty() const { return m_bytes.isEmpty() && !m_isTelnet; }
    // What was seen and what to check, as sentences.
    Phrase explanation() const;

private:
    QByteArray m_bytes;
    bool m_isTelnet = false;
};

} // namespace rackside
