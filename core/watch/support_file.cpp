#include "core/base/tr.h"
#include "core/watch/watch.h"

#include <QBuffer>
#include <QJsonDocument>
#include <QSysInfo>

#include <minizip/zip.h>

namespace rackside {
namespace {

constexpr qint64 eventsForSupport = 100'000;

// minizip writes into this, so that the file itself is written whole or not at all.
zlib_filefunc_def accessTo(QBuffer &buffer)
{
    static constexpr auto of = [](voidpf stream) { return static_cast<QBuffer *>(stream); };
    return {[](voidpf opaque, const char *, int) { return opaque; },
            [](voidpf, voidpf stream, void *bytes, uLong size) {
                return uLong(of(stream)->read(static_cast<char *>(bytes), qint64(size)));
            },
            [](voidpf, voidpf stream, const void *bytes, uLong size) {
                return uLong(of(stream)->write(static_cast<const char *>(bytes), qint64(size)));
            },
            [](voidpf, voidpf stream) { return long(of(stream)->pos()); },
            [](voidpf, voidpf stream, uLong offset, int origin) {
                const qint64 base = origin == ZLIB_FILEFUNC_SEEK_END   ? of(stream)->size()
                                    : origin == ZLIB_FILEFUNC_SEEK_CUR ? of(stream)->pos()
                                                                       : 0;
                return of(stream)->seek(base + qint64(offset)) ? 0L : -1L;
            },
            [](voidpf, voidpf) { return 0; },
            [](voidpf, voidpf) { return 0; },
            &buffer};
}

Result<QByteArray> zipped(const QMap<QByteArray, QByteArray> &files)
{
    QBuffer buffer;
    buffer.open(QIODevice::ReadWrite);
    zlib_filefunc_def access = accessTo(buffer);
    zipFile archive = zipOpen2("", APPEND_STATUS_CREATE, nullptr, &access);
    const QDateTime now = QDateTime::currentDateTime();
    zip_fileinfo about{};
    about.tmz_date.tm_year = now.date().year();
    about.tmz_date.tm_mon = now.date().month() - 1;
    about.tmz_date.tm_mday = now.date().day();
    about.tmz_date.tm_hour = now.time().hour();
    about.tmz_date.tm_min = now.time().minute();

    int status = ZIP_OK;
    for (const auto &[name, content] : files.asKeyValueRange()) {
        status |= zipOpenNewFileInZip(archive, name.constData(), &about, nullptr, 0, nullptr, 0,
                                      nullptr, Z_DEFLATED, Z_DEFAULT_COMPRESSION);
        status |= zipWriteInFileInZip(archive, content.constData(), unsigned(content.size()));
        status |= zipCloseFileInZip(archive);
    }
    if ((zipClose(archive, nullptr) | status) != ZIP_OK)
        return Error{ErrorCode::Refused, Tr::tr("The archive could not be made.")};
    return buffer.data();
}

} // namespace

Task<Result<>> writeSupportFile(Watch *watch, const Rack *rack, const QString &path)
{
    const QMap<QByteArray, QByteArray> files{
        {"version.txt",
         QString("Rackside " RACKSIDE_VERSION "\nQt %1\n%2, %3\n")
             .arg(qVersion(), QSysInfo::prettyProductName(), QSysInfo::currentCpuArchitecture())
             .toUtf8()},
        {"site.rackside", serializeSite(rack->site().data())},
        {"problems.json",
         QJsonDocument(Problems::toJson(watch->problems().all(), Voice::english())).toJson()}};
    const auto write = [files, path, traffic = rack->log()->entries()](JournalReader &journal) {
        QMap<QByteArray, QByteArray> all = files;
        // A journal that cannot be read is itself worth reporting.
        const Result<QByteArray> events = journal.csv({}, eventsForSupport, Voice::english());
        all["journal.csv"] = events ? *events : events.error().message.english().toUtf8();
        all["traffic.txt"] = trafficText(traffic, Voice::english()).toUtf8();
        const Result<QByteArray> archive = zipped(all);
        return archive ? writeFile(path, *archive) : archive.outcome();
    };
    watch->keeper().catchUp();
    return watch->journal().read(write);
}

} // namespace rackside
