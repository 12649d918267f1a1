#include "core/base/advice.h"

#include "core/base/languages.h"
#include "core/base/tr.h"

#include <array>

namespace rackside {
namespace {

struct SoftwareNames
{
    const char *debian;
    const char *homebrew;
    const char *windowsFile;
    const char *winget = nullptr;
};

// In the order of Software. Homebrew's plain ffmpeg lacks the filter zscale.
constexpr std::array softwareNames{
    SoftwareNames{"ffmpeg", "ffmpeg-full", "ffmpeg.exe", "Gyan.FFmpeg"},
    SoftwareNames{"libheif1", "libheif", "heif.dll"},
    SoftwareNames{"libheif-plugin-libde265", "libheif", "heif.dll"},
    SoftwareNames{"libheif-plugin-dav1d", "libheif", "heif.dll"},
    SoftwareNames{"librsvg2-bin", "librsvg", "rsvg-convert.exe"},
};

} // namespace

Phrase howToInstall(Software software, System system)
{
    const SoftwareNames &names = softwareNames.at(static_cast<std::size_t>(software));
    if (system == System::Linux)
        return Tr::tr("on Debian: sudo apt install %1").arg(names.debian);
    if (system == System::MacOs)
        return Tr::tr("with Homebrew: brew install %1").arg(names.homebrew);
    // winget extends the PATH, which a running program does not see.
    if (names.winget)
        return Tr::tr("winget install %1, then start Rackside again").arg(names.winget);
    return Tr::tr("put a full build of %1 beside rackside.exe").arg(names.windowsFile);
}

Phrase howToPermitSerialPort(const QString &group, System system)
{
    if (system == System::Linux)
        return Tr::tr("Add your user to the group \"%1\" and log in again.").arg(group);
    return Tr::tr("Ask this computer's administrator to allow it.");
}

Phrase howToPermitUsb(System system)
{
    if (system == System::Linux) {
        return Tr::tr("Install the udev rule 70-rackside.rules in /etc/udev/rules.d, then "
                      "restart or plug the screen in again.");
    }
    return Tr::tr("Ask this computer's administrator to allow it.");
}

Phrase howToPermitCapture(System system)
{
    if (system == System::Linux) {
        return Tr::tr("Run this once and start again: sudo setcap cap_net_raw+ep %1")
            .arg(QCoreApplication::applicationFilePath());
    }
    if (system == System::MacOs)
        return Tr::tr("Your user needs access to /dev/bpf*.");
    return Tr::tr("Ask this computer's administrator to allow it.");
}

Phrase howToReachNetwork(System system)
{
    Phrase wiring =
        Tr::tr("Check the cable, and that this computer has an address in the same subnet.");
    if (system != System::MacOs)
        return wiring;
    // A program that lacks the permission is told only that there is no route to the host.
    return joined({Tr::tr("Allow Rackside, or the terminal that runs it, under System Settings > "
                          "Privacy & Security > Local Network."),
                   wiring},
                  " ");
}

Phrase asClause(const Phrase &cause)
{
    return Phrase::composed([cause](const Voice &voice) {
        QString clause =
            voice.translate(causeContext, cause.in(voice).toUtf8().constData()).simplified();
        while (clause.endsWith('.') || clause.endsWith(u'。'))
            clause.chop(1);
        return clause;
    });
}

} // namespace rackside
