// Runs each fuzz target on its seeds, and on every input that once broke it: finds/TARGET-NAME.
#include "tests/fuzz/targets/targets.h"
#include "tests/support/test.h"

#include <QDir>

namespace rackside::test {

class FuzzFindsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void everyTargetKeepsItsPromises()
    {
        const QDir finds(sourcePath("tests/fuzz/finds"));
        QStringList unclaimed = finds.entryList(QDir::Files);
        for (const FuzzTarget &target : fuzzTargets()) {
            QByteArrayList inputs = target.seeds() << QByteArray();
            for (const QString &name : finds.entryList({target.name + "-*"})) {
                inputs.append(fileContent(finds.filePath(name)));
                unclaimed.removeAll(name);
            }
            for (const QByteArray &input : std::as_const(inputs))
                target.run(input);
        }
        QCOMPARE(unclaimed, QStringList());
    }
};

RACKSIDE_TEST(FuzzFindsTest)

} // namespace rackside::test

#include "finds_test.moc"
