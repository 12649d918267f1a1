// The man pages and the completion are made from --help, whose layout is up to CLI11 and Qt.
#include "app/verbs/groups.h"
#include "core/remote/settings.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QRegularExpression>

namespace rackside::test {

class HelpTest : public QObject
{
    Q_OBJECT

    static QString manPage(const QString &program)
    {
        const QString script = sourcePath("packaging/scripts/man-page.sh");
        return QString(runProgram(script, {ownProgram(program)}).output).replace("\\-", "-");
    }

    // What is offered for the last of the words.
    static QStringList offers(const QString &program, const QStringList &words)
    {
        const QString script = R"(source "$0"; COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
            _rackside "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}")";
        const QStringList start{"-c", script, sourcePath("packaging/linux/rackside.bash"),
                                ownProgram(program)};
        return QString(runProgram("bash", start + words).output).simplified().split(' ');
    }

    static void verifyCovered(const QList<ctl::Parameter> &parameters, const QString &page,
                              const QStringList &offered)
    {
        for (const ctl::Parameter &parameter : parameters) {
            const QRegularExpression term("^\\.B (-., )?" + parameter.name + "( |$)",
                                          QRegularExpression::MultilineOption);
            const QString words = QString(page).remove("\\&").simplified();
            QVERIFY2(page.contains(term) && words.contains(parameter.help.simplified()),
                     qPrintable(parameter.name + " in " + page));
            QVERIFY2(!parameter.name.startsWith('-') || offered.contains(parameter.name),
                     qPrintable(parameter.name));
        }
    }

private Q_SLOTS:
    void everyVerbAndOptionOfTheCommandLineIsThere()
    {
        const QString page = manPage("racksidectl");
        verifyCovered(ctl::commonOptions(), page.section("\n.SS ", 0, 0),
                      offers("racksidectl", {"--"}));
        const QStringList sections = page.split("\n.SS racksidectl ");
        for (const ctl::Group &group : ctl::allGroups()) {
            QVERIFY(offers("racksidectl", {""}).contains(group.name));
            const QStringList verbs = offers("racksidectl", {"--demo", group.name, ""});
            for (const ctl::Verb &verb : group.verbs) {
                const QString name = group.name + ' ' + verb.name;
                const QString section =
                    sections.filter(QRegularExpression('^' + name + "\\s")).value(0);
                QVERIFY2(verbs.contains(verb.name) && section.contains(verb.help),
                         qPrintable(name));
                verifyCovered(verb.parameters, section,
                              offers("racksidectl", {group.name, verb.name, "--"}));
            }
        }
    }

    void soAreThoseOfThePanelAndTheSimulator()
    {
        QList<ctl::Parameter> panel{ctl::flag("--demo", "simulated devices"),
                                    ctl::option("--language", "zh_CN")};
        for (const remote::Option &option : remote::options())
            panel.append(ctl::option("--" + option.name, option.help));
        verifyCovered(panel, manPage("rackside"), offers("rackside", {"--"}));
        verifyCovered({ctl::option("--site", "site file"), ctl::option("--quirk", "more than once"),
                       ctl::flag("--list-quirks", "Print the names")},
                      manPage("rackside-sim"), offers("rackside-sim", {"--"}));
    }
};

RACKSIDE_TEST(HelpTest)

} // namespace rackside::test

#include "help_test_linux.moc"
