#include "core/remote/token.h"

#include "core/base/advice.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <QCryptographicHash>
#include <QDir>
#include <QMessageAuthenticationCode>
#include <QRandomGenerator>
#include <QRegularExpression>
#include <QSaveFile>

namespace rackside::remote {
namespace {

constexpr QFile::Permissions ownersOnly = QFile::ReadOwner | QFile::WriteOwner;

} // namespace

Result<Token> Token::open(const QString &path)
{
    const QFileInfo file(path);
    if (!file.exists() || (file.isFile() && file.size() == 0))
        return renew(path);
    const Result<QByteArray> content = readFile(path, kibibyte);
    if (!content)
        return content.error();

    // 22 of these hold 128 bits.
    static const QRegularExpression form(R"(\A[A-Za-z0-9._~+/=-]{22,}\z)");
    const QString text = decodeText(*content).text.trimmed();
    if (!form.match(text).hasMatch()) {
        return badInput(Tr::tr("%1 holds no token: that is one line of at least 22 letters and "
                               "digits. Remove the file, and one is made.")
                            .arg(QDir::toNativeSeparators(path)));
    }
    if (file.isFile())
        QFile::setPermissions(path, ownersOnly);
    return Token(text.toLatin1());
}

Result<Token> Token::renew(const QString &path)
{
    std::array<quint32, 5> random{};
    QRandomGenerator::system()->fillRange(random.data(), random.size());
    const QByteArray text =
        QByteArray(reinterpret_cast<const char *>(random.data()), sizeof random).toHex();

    QDir().mkpath(QFileInfo(path).path());
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) || !file.setPermissions(ownersOnly)
        || file.write(text + '\n') <= text.size() || !file.commit()) {
        return Error{ErrorCode::Permission,
                     Tr::tr("Cannot write %1: %2.")
                         .arg(QDir::toNativeSeparators(path), asClause(file.errorString()))};
    }
    return Token(text);
}

Token Token::ofStaff() const
{
    return Token(QMessageAuthenticationCode::hash("staff", m_text, QCryptographicHash::Sha256)
                     .left(20)
                     .toHex());
}

bool Token::matches(const QByteArray &offered) const
{
    const QByteArray ours = QCryptographicHash::hash(m_text, QCryptographicHash::Sha256);
    const QByteArray theirs = QCryptographicHash::hash(offered, QCryptographicHash::Sha256);
    int difference = 0;
    for (qsizetype index = 0; index < ours.size(); ++index)
        difference |= ours[index] ^ theirs[index];
    return difference == 0;
}

} // namespace rackside::remote
