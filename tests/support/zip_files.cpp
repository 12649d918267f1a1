#include "tests/support/zip_files.h"

#include "core/base/bytes.h"

#include <QProcess>

namespace rackside::test {

QByteArray makeZip(const QMap<QByteArray, QByteArray> &members)
{
    ByteWriter archive(ByteOrder::Little);
    ByteWriter directory(ByteOrder::Little);
    for (const auto &[name, content] : members.asKeyValueRange()) {
        // A gzip file is ten bytes of header, the Deflate stream, the CRC and the size.
        QProcess gzip;
        gzip.start("gzip", {"-n"});
        gzip.write(content);
        gzip.closeWriteChannel();
        gzip.waitForFinished();
        const QByteArray output = gzip.readAllStandardOutput();
        const QByteArray packed = output.mid(10, output.size() - 18);

        ByteWriter fields(ByteOrder::Little);
        fields.u16(20).u16(0).u16(8).u32(0).bytes(output.right(8).left(4));
        fields.u32(packed.size()).u32(content.size()).u16(name.size()).u16(0);
        directory.bytes("PK\1\2").u16(20).bytes(fields.written()).field({}, 10);
        directory.u32(archive.written().size()).bytes(name);
        archive.bytes("PK\3\4").bytes(fields.written()).bytes(name).bytes(packed);
    }
    const qsizetype start = archive.written().size();
    archive.bytes(directory.written()).bytes("PK\5\6").u32(0).u16(members.size());
    return archive.u16(members.size()).u32(directory.written().size()).u32(start).u16(0).written();
}

} // namespace rackside::test
