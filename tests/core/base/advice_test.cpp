#include "core/base/advice.h"
#include "tests/support/test.h"

namespace rackside::test {

class AdviceTest : public QObject
{
    Q_OBJECT

    static QString allAdviceFor(System system)
    {
        Phrases all{howToPermitSerialPort("dialout", system), howToPermitUsb(system),
                    howToPermitCapture(system), howToReachNetwork(system)};
        for (const Software software : {Software::Ffmpeg, Software::Libheif, Software::HeicDecoder,
                                        Software::AvifDecoder, Software::RsvgConvert})
            all.append(howToInstall(software, system));
        return joined(all, "\n").english();
    }

private Q_SLOTS:
    void eachSystemGetsOnlyItsOwn()
    {
        const QMap<System, QStringList> marks{
            {System::Linux, {"sudo apt install ffmpeg", "apt ", "dialout", "udev", "setcap"}},
            {System::MacOs, {"brew install ffmpeg-full", "brew", "/dev/bpf", "Local Network"}},
            {System::Windows, {"winget install Gyan.FFmpeg", "winget", "rackside.exe", ".dll"}}};
        for (const System reader : marks.keys()) {
            for (const System owner : marks.keys()) {
                for (const QString &mark : marks[owner])
                    QVERIFY2(allAdviceFor(reader).contains(mark) == (reader == owner),
                             qPrintable(mark));
            }
        }
    }

    void aSystemsWordsBringNoFullStopOfTheirOwn()
    {
        QCOMPARE(asClause("Access is denied.\r\n"), "Access is denied");
        QCOMPARE(asClause("拒绝访问。"), "拒绝访问");
        QCOMPARE(asClause("No route to 10.0.0.1"), "No route to 10.0.0.1");
    }
};

RACKSIDE_TEST(AdviceTest)

} // namespace rackside::test

#include "advice_test.moc"
