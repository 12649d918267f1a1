// Days of seeded power cuts, restarts and changes by hand. `packaging/dev soak` runs a whole year.
#include "tests/support/measure.h"
#include "tests/unattended/install.h"

#include <QRandomGenerator>

namespace rackside::test {

class YearTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void onceAtRestEverySettingIsWhatIsInForce()
    {
        const int days = qEnvironmentVariableIsSet("RACKSIDE_DAYS")
                             ? qEnvironmentVariableIntValue("RACKSIDE_DAYS")
                             : 12;
        QRandomGenerator random(qEnvironmentVariableIntValue("RACKSIDE_SEED"));
        Install shop(
            R"([{"scene": "Open", "at": "07:30", "days": "mon-sat"}, {"scene": "Evening", "at": "19:00"},
                         {"scene": "Night", "at": "23:00"}])",
            "2027-03-22T12:00");
        QVERIFY(shop.settle());
        // The oracle is a plain map, moved on by the hands of the clock.
        QMap<QString, std::pair<int, bool>> wanted{{"left", {200, false}}, {"right", {200, false}}};
        QDateTime judged = shop.at("2027-03-22T12:00");
        const auto expected = [&](const QString &id) {
            for (; judged.addSecs(1800) <= shop.now; judged = judged.addSecs(1800)) {
                const QDateTime local = judged.addSecs(1800).toTimeZone(shop.zone);
                for (auto &[level, isBlack] : wanted) {
                    if (local.time() == QTime(7, 30) && local.date().dayOfWeek() != Qt::Sunday)
                        std::tie(level, isBlack) = std::pair(200, false);
                    else if (local.time() == QTime(19, 0))
                        level = 90;
                    else if (local.time() == QTime(23, 0))
                        std::tie(level, isBlack) = std::pair(20, true);
                }
            }
            return QString::number(wanted[id].first) + (wanted[id].second ? " black" : " lit");
        };

        const QDateTime end = shop.now.addDays(days);
        const QDateTime warm = shop.now.addDays(days / 4);
        double memory = 0;
        while (shop.now < end) {
            const QString id = random.bounded(2) == 0 ? "left" : "right";
            const QDateTime later = shop.now.addSecs(random.bounded(600, 12 * 3600));
            switch (random.bounded(5)) {
            case 0: // One wall is without power for hours.
                shop.owner->rack.device(id)->disconnectDevice();
                shop.runUntil(later);
                shop.wall(id).reboot();
                shop.owner->rack.device(id)->connectDevice();
                break;
            case 1: // So is the whole building.
                shop.owner.reset();
                shop.left.reboot();
                shop.right.reboot();
                shop.now = later;
                shop.restart();
                break;
            case 2:
                std::ignore = expected(id);
                wanted[id].first = random.bounded(256);
                VERIFY_OK(
                    await(shop.owner->desk.set({{}, id, {{"brightness", wanted[id].first}}})));
                [[fallthrough]];
            case 3: shop.cutPower(id); break;
            default: shop.runUntil(later);
            }
            QVERIFY(shop.settle());
            for (const QString &each : wanted.keys())
                QVERIFY2(shop.shown(each) == expected(each),
                         qPrintable(shop.now.toString() + ' ' + each + ": " + shop.shown(each)
                                    + ", not " + expected(each)));
            memory = shop.now < warm || memory == 0 ? memoryMebibytes("VmRSS") : memory;
        }
        const double grown = memoryMebibytes("VmRSS") - memory;
        QVERIFY(grown < 16);
        const QString journal = shop.owner->watch.journal().path();
        shop.owner.reset();
        QVERIFY(QFileInfo(journal).size() > 0
                && QFileInfo(journal).size() < 64 * kibibyte + days * 8 * kibibyte);
        qInfo("Memory grew by %.1f MiB and the journal has %lld KiB; %d days were lived through",
              grown, QFileInfo(journal).size() / kibibyte, days);
    }
};

RACKSIDE_TEST(YearTest)

} // namespace rackside::test

#include "year_test_linux.moc"
