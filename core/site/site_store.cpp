#include "core/site/site_store.h"

#include <QDir>
#include <QFileInfo>

namespace rackside {

struct SiteStore::Opened
{
    std::shared_ptr<SiteFile> file;
    ParsedSite site;
    Result<> claimed = Done{};
};

SiteStore::SiteStore(Site &site, SiteRules rules) : m_site(site), m_rules(std::move(rules))
{
    connect(&m_site, &Site::edited, this, [this] {
        ++m_revision;
        if (!m_saving)
            saveChanges();
    });
}

SiteStore::~SiteStore()
{
    m_flows.close();
    if (m_file && hasUnsavedChanges())
        std::ignore = m_file->save(m_site.data(), m_revision);
}

QString SiteStore::path() const
{
    return m_file ? m_file->path() : QString();
}

Result<SiteStore::Opened> SiteStore::load(const std::shared_ptr<SiteFile> &file)
{
    const Result<ParsedSite> site = file->load();
    if (!site)
        return site.error();
    return Opened{file, *site, file->claim()};
}

Result<SiteStore::Opened> SiteStore::store(const std::shared_ptr<SiteFile> &file,
                                           const SiteData &data)
{
    if (const Result<> written = file->overwrite(data); !written)
        return written.error();
    return Opened{file, {data}};
}

Task<Result<Phrase>> SiteStore::open(QString path)
{
    return switchTo(std::move(path), &SiteStore::load, true);
}

Task<Result<Phrase>> SiteStore::openOrCreate(QString path)
{
    const Opener opener = [](const std::shared_ptr<SiteFile> &file) {
        QDir().mkpath(QFileInfo(file->path()).path());
        return QFileInfo::exists(file->path()) ? load(file) : store(file, {});
    };
    return switchTo(std::move(path), opener, true);
}

Task<Result<Phrase>> SiteStore::create(QString path)
{
    const Opener opener = [](const std::shared_ptr<SiteFile> &file) {
        return store(file, {QFileInfo(file->path()).completeBaseName()});
    };
    return switchTo(std::move(path), opener, true);
}

Task<Result<Phrase>> SiteStore::saveAs(QString path)
{
    const Opener opener = [data = m_site.data()](const std::shared_ptr<SiteFile> &file) {
        return store(file, data);
    };
    return switchTo(std::move(path), opener, false);
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): a coroutine takes no reference.
Task<Result<>> SiteStore::checkKeptVersion(QString path)
{
    const Pending<> check = m_flows.inBackground([path, rules = m_rules] {
        return SiteFile(SiteFile(path).keptPath(), rules).load().outcome();
    });
    co_return co_await check;
}

Task<Result<Phrase>> SiteStore::recover(QString path)
{
    const Opener opener =
        [rules = m_rules](const std::shared_ptr<SiteFile> &damaged) -> Result<Opened> {
        const Result<ParsedSite> kept = SiteFile(damaged->keptPath(), rules).load();
        if (!kept)
            return kept.error();
        const QFileInfo file(damaged->path());
        const QString stem = file.dir().filePath(file.completeBaseName() + "-recovered");
        QString copy = stem + ".rackside";
        for (int number = 2; QFileInfo::exists(copy); ++number)
            copy = stem + QString("-%1.rackside").arg(number);
        return store(std::make_shared<SiteFile>(copy, rules), kept->data);
    };
    return switchTo(std::move(path), opener, true);
}

Task<Result<bool>> SiteStore::reload()
{
    using Edited = std::optional<SiteData>;
    const Pending<Edited> reading = m_flows.inBackground([file = m_file]() -> Result<Edited> {
        if (!file->hasChanged())
            return Edited();
        const Result<ParsedSite> site = file->load();
        return site ? Result<Edited>(site->data) : site.error();
    });
    const Result<Edited> edited = co_await reading;
    if (!edited || !*edited)
        co_return edited ? Result<bool>(false) : edited.error();
    // It is not written back, since an editor may still have it open.
    const bool wasSaving = std::exchange(m_saving, true);
    m_site.adopt(**edited);
    m_saving = wasSaving;
    m_savedRevision = m_revision;
    if (m_problem && m_problem->code == ErrorCode::Busy)
        m_problem.reset();
    Q_EMIT statusChanged();
    co_return true;
}

Task<Result<>> SiteStore::takeOver()
{
    const Pending<> taking = m_flows.inBackground([file = m_file] { return file->takeOver(); });
    const Result<> taken = co_await taking;
    if (taken.failedWith(ErrorCode::Cancelled))
        co_return taken;
    m_problem = taken ? std::nullopt : std::optional(taken.error());
    if (!m_saving)
        saveChanges();
    co_return taken;
}

Task<Result<Phrase>> SiteStore::switchTo(QString path, Opener opener, bool replacesSite)
{
    const quint64 revision = m_revision;
    const bool flushFirst = replacesSite && hasUnsavedChanges();
    const auto work = [path, opener, flushFirst, revision, present = m_file, rules = m_rules,
                       data = m_site.data()] {
        if (present && flushFirst)
            std::ignore = present->save(data, revision);
        const auto file = std::make_shared<SiteFile>(path, rules);
        return opener(present && present->path() == file->path() ? present : file);
    };
    const Pending<Opened> opening = m_flows.inBackground(work);
    const Result<Opened> opened = co_await opening;
    if (!opened)
        co_return opened.error();

    m_file = opened->file;
    m_problem = opened->claimed ? std::nullopt : std::optional(opened->claimed.error());
    m_savedRevision = replacesSite ? m_revision : revision;
    if (replacesSite)
        m_site.replace(opened->site.data);
    else
        Q_EMIT savedAs(m_file->path());
    if (!m_saving)
        saveChanges();
    Q_EMIT statusChanged();
    co_return opened->site.warning;
}

Task<> SiteStore::saveChanges()
{
    m_saving = true;
    while (m_file && hasUnsavedChanges()) {
        const std::shared_ptr<SiteFile> file = m_file;
        const quint64 revision = m_revision;
        const Pending<> saving = m_flows.inBackground(
            [file, revision, data = m_site.data()] { return file->save(data, revision); });
        const Result<> saved = co_await saving;
        if (saved.failedWith(ErrorCode::Cancelled))
            co_return;
        if (file != m_file)
            continue;
        m_problem = saved ? std::nullopt : std::optional(saved.error());
        if (!saved)
            break;
        m_savedRevision = std::max(m_savedRevision, revision);
    }
    m_saving = false;
    Q_EMIT statusChanged();
}

} // namespace rackside
