// The secret that the API and the phone page ask for.
#pragma once

#include "core/base/result.h"

#include <QByteArray>

namespace rackside::remote {

// A venue's staff can only run the scenes that are ticked for them.
enum class Role { Crew, Staff };

class Token
{
public:
    // Both wait for the disk. The first makes a token if the file is missing.
    static Result<Token> open(const QString &path);
    static Result<Token> renew(const QString &path);

    // The staff's, which tells nothing of this one and is renewed with it.
    Token ofStaff() const;
    // It takes as long wherever the two differ.
    bool matches(const QByteArray &offered) const;
    const QByteArray &text() const { return m_text; }

private:
    explicit Token(QByteArray text) : m_text(std::move(text)) {}

    QByteArray m_text;
};

} // namespace rackside::remote
