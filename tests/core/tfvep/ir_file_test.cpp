#include "core/tfvep/ir_file.h"
#include "tests/support/test.h"

namespace rackside::tfvep {

class IrFileTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsIrFilesAsPeopleSaveThem()
    {
        const QString text = "NEC 32 power\r\n9000 4500\r\n560\r\n";
        const QByteArray utf16(reinterpret_cast<const char *>(text.utf16()), 2 * text.size());
        for (const QByteArray &file :
             {QByteArray("9000 4500 560"), QByteArray("+9000, -4500; +560 # on"),
              QByteArray("PULSE 9000\nspace 4500\n\npulse 560"), "\xFF\xFE" + utf16}) {
            const Result<IrPulses> pulses = IrPulses::parse(file);
            VERIFY_OK(pulses);
            QCOMPARE(pulses->durations, (QList<quint16>{9000, 4500, 560}));
        }
    }

    void refusesBadInputByName()
    {
        VERIFY_ERROR(IrPulses::parse("9000\n45o0"), ErrorCode::BadInput, "Line 2: \"45o0\"");
        VERIFY_ERROR(IrPulses::parse("n/a,4500\n560,1690"), ErrorCode::BadInput, "Line 1");
        VERIFY_ERROR(IrPulses::parse("space,pulse\n4500,9000"), ErrorCode::BadInput,
                     "column first");
        VERIFY_ERROR(IrPulses::parse("4,500\n560"), ErrorCode::BadInput, "one number or two");
        VERIFY_ERROR(IrPulses::parse("9000,,560"), ErrorCode::BadInput, "Line 1: \"\"");
        VERIFY_ERROR(IrPulses::parse("0000 006D 0022"), ErrorCode::BadInput, "0000");
        VERIFY_ERROR(IrPulses::parse(QByteArray("560 ").repeated(256)), ErrorCode::BadInput,
                     "has 256");
    }
};

RACKSIDE_TEST(IrFileTest)

} // namespace rackside::tfvep

#include "ir_file_test.moc"
