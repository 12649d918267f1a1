// Keeps a Site and its file in step: opens it, and saves each change as it is made, off the
// GUI thread.
#pragma once

#include "core/base/flow.h"
#include "core/site/site_file.h"

namespace rackside {

class SiteStore : public QObject
{
    Q_OBJECT

public:
    explicit SiteStore(Site &site, SiteRules rules = {});
    // Waits for the disk if a change is still unsaved.
    ~SiteStore() override;

    // After an error the present site stays open. The value is a warning, or empty.
    Task<Result<Phrase>> open(QString path);
    // Opens the file, or starts an empty site there if there is none.
    Task<Result<Phrase>> openOrCreate(QString path);
    Task<Result<Phrase>> create(QString path);
    Task<Result<Phrase>> saveAs(QString path);
    // Whether the version before the last save of this file can be opened.
    Task<Result<>> checkKeptVersion(QString path);
    // Opens that version under a new name beside the file, which stays untouched.
    Task<Result<Phrase>> recover(QString path);

    // Takes up what another program has made of the file. Ends with whether there was anything.
    // After an error the site stays as it was.
    Task<Result<bool>> reload();

    // Breaks another computer's lock, and saves what is unsaved.
    Task<Result<>> takeOver();
    SiteFile::Holder holder() const { return m_file ? m_file->holder() : SiteFile::Holder::Nobody; }

    QString path() const; // Empty until a file is open.
    bool hasUnsavedChanges() const { return m_savedRevision != m_revision; }
    // Why changes are not reaching the disk. Each further change tries again.
    const std::optional<Error> &problem() const { return m_problem; }

Q_SIGNALS:
    void statusChanged();
    // Comes before that.
    void savedAs(const QString &path);

private:
    struct Opened;
    using Opener = std::function<Result<Opened>(const std::shared_ptr<SiteFile> &)>;

    static Result<Opened> load(const std::shared_ptr<SiteFile> &file);
    static Result<Opened> store(const std::shared_ptr<SiteFile> &file, const SiteData &data);
    Task<Result<Phrase>> switchTo(QString path, Opener opener, bool replacesSite);
    Task<> saveChanges();

    Site &m_site;
    SiteRules m_rules;
    std::shared_ptr<SiteFile> m_file;
    std::optional<Error> m_problem;
    quint64 m_revision = 0;
    quint64 m_savedRevision = 0;
    bool m_saving = false;
    FlowScope m_flows;
};

} // namespace rackside
