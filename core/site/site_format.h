// The text of a .rackside file. docs/site-file.md describes the format.
#pragma once

#include "core/base/files.h"
#include "core/site/site.h"

namespace rackside {

constexpr int siteFormat = 1;
constexpr qint64 maxSiteBytes = 16 * mebibyte;
constexpr int maxSiteDepth = 64;

struct ParsedSite
{
    SiteData data;
    Phrase warning{}; // About a guess that reading it took.
};

// What the rest of the program adds to the format.
struct SiteRules
{
    // A device of another kind is kept as it is, among the unknown ones.
    std::function<bool(const QString &kind)> knowsKind = [](const QString &) { return true; };
    std::function<Result<>(const QJsonObject &sections)> checkSections = [](const QJsonObject &) {
        return Result<>(Done{});
    };
};

// The error names the place and the cause, but not the file.
Result<ParsedSite> parseSite(const QByteArray &bytes, const SiteRules &rules = {});
QByteArray serializeSite(const SiteData &data);

} // namespace rackside
