#include "core/sim/quirks.h"

namespace rackside::sim {

QList<QuirkInfo> listQuirks(const QString &kind)
{
    using enum Quirk;
    QList<QuirkInfo> quirks{
        {WallSilentRegisters, "wall-silent-registers",
         "Does not answer for a register that it lacks"},
        {WallBlankRegisters, "wall-blank-registers", "Reads FF from a register that it lacks"},
        {WallRefusedRegisters, "wall-refused-registers",
         "Answers status 4 for a register that it lacks"},
        {WallHiddenInput, "wall-hidden-input", "Switches, but lacks the input register when read"},
        {WallAutomaticInput, "wall-automatic-input",
         "Acknowledges a choice of input and ignores it"},
        {WallOtherCodes, "wall-other-codes",
         "As an R5, takes 5A for HDMI and 58 for DVI, and ignores 05 and 61"},
        {WallInvertedSignals, "wall-inverted-signals",
         "Sets a signal bit for each input without a signal"},
        {WallHiddenMode, "wall-hidden-mode",
         "Obeys an MCTRL4K's own black and freeze, but lacks that register when read"},
        {WallUnansweredMode, "wall-unanswered-mode",
         "Does not acknowledge a write to that register"},
        {WallNoDetails, "wall-no-details",
         "Lacks the version, serial number, signal bits and cabinet counts"},
        {WallStaleCounts, "wall-stale-counts", "Counts a cabinet on each empty port"},
        {WallHiddenPicture, "wall-hidden-picture",
         "Does not answer a reading of blackout, freeze or pattern"},
        {WallHiddenGains, "wall-hidden-gains", "Refuses to read the gains with the brightness"},
        {WallNoHealth, "wall-no-health", "Does not answer a reading of temperature and voltage"},
        {WallReadsAgeing, "wall-reads-ageing", "Reads the ageing pattern while none is shown"},
        {WallSilentAbsence, "wall-silent-absence",
         "Does not answer for a cabinet that is not there"},
        {WallLeftoverAbsence, "wall-leftover-absence",
         "Sends the bytes of the read before with its answer that no cabinet is there"},
        {WallUncheckedSums, "wall-unchecked-sums", "Obeys a request whose checksum is wrong"},
        {WallLongAnswers, "wall-long-answers",
         "Sends 13 bytes more than it declares for a register that it lacks"},

        {MatrixReportsRoutes, "matrix-reports-routes",
         "Answers a route with the whole routing, as Infobit units do"},
        {MatrixSilentFrontPanel, "matrix-silent-front-panel",
         "Does not report a route made at its front panel"},
        {MatrixIgnoresEmptyRoute, "matrix-ignores-empty-route",
         "Does not answer a route to no output"},
        {MatrixSlowEdid, "matrix-slow-edid", "Takes 1.5 s to read a row of an EDID"},
        {MatrixRepeatsEdid, "matrix-repeats-edid", "Repeats a 128-byte EDID above its end"},
        {MatrixRefusesEdid, "matrix-refuses-edid", "Answers an EDID write with an unknown frame"},
        {MatrixDeafAfterStore, "matrix-deaf-after-store",
         "Hears nothing for 0.5 s after storing a preset"},
        {MatrixSilentEmptyPreset, "matrix-silent-empty-preset",
         "Ignores the recall of a preset that was never stored"},
        {MatrixTelnet, "matrix-telnet",
         "Is behind an adapter in telnet mode, which spoils frames that hold FF"},
        {MatrixText, "matrix-text", "Answers everything with a line of text"},
        {MatrixLoopback, "matrix-loopback", "Is only a cable that returns every byte"},

        {DisplaySilentFittings, "display-silent-fittings", "Does not answer Auto Input Detect"},
        {DisplaySilentModel, "display-silent-model", "Does not answer for its model"},
        {DisplaySilentSerial, "display-silent-serial", "Does not answer for its serial number"},
        {DisplayOtherLengths, "display-other-lengths", "Gives those three with one byte more"},
        {DisplayNoSignalStatus, "display-no-signal-status",
         "Does not answer for the signal status"},
        {DisplayHiddenVolume, "display-hidden-volume",
         "Takes a volume, but does not answer for it"},
        {DisplaySilentStandby, "display-silent-standby",
         "In standby, ignores what it would otherwise cancel"},
        {DisplayWarmUp, "display-warm-up",
         "Cancels all but the power enquiry for 8 s after power on"},
        {DisplaySilentWarmUp, "display-silent-warm-up", "Answers nothing for 8 s after power on"},

        {LcdSlowDelete, "lcd-slow-delete",
         "Takes 5 s to delete a file, and answers nothing meanwhile"},
        {LcdSilentDelete, "lcd-silent-delete",
         "Does not answer the deletion of a file that it lacks"},
        {LcdNoVideoAck, "lcd-no-video-ack", "Acknowledges only a JPEG's blocks"},
        {LcdSilentCommit, "lcd-silent-commit", "Stores a file without answering transported"},
        {LcdSilentRepeat, "lcd-silent-repeat",
         "Does not answer realtimeDisplay false while it shows its slots"},
        {LcdThreeSlots, "lcd-three-slots", "Has three slots"},
        {LcdFixedTimeout, "lcd-fixed-timeout", "Refuses timeout"},
        {LcdShortStatus, "lcd-short-status",
         "Leaves the rotation, overlay and timeout out of param"},
        {LcdNoLabels, "lcd-no-labels", "Does not answer for its serial number and colour"},
        {LcdNoFeatures, "lcd-no-features", "Has no feature reports"},
        {LcdBootloader, "lcd-bootloader", "Comes back as the bootloader after a firmware upload"},

        {ExtenderBusyLogin, "extender-busy-login",
         "Answers a login with wait and retry, and streams on alive reports"},
        {ExtenderRejectedLogin, "extender-rejected-login",
         "Rejects a login, and streams on alive reports"},
        {ExtenderUnsupportedLogin, "extender-unsupported-login",
         "Calls a login unsupported, and streams on alive reports"},
        {ExtenderSilentPassword, "extender-silent-password",
         "Accepts a login, ignores the password, and streams on alive reports"},
        {ExtenderListenOnly, "extender-listen-only", "Admits a viewer only to listen"},
        {ExtenderOtherPorts, "extender-other-ports",
         "Streams to ports 5068 and 5066 if a reply to the login could name them"},
        {ExtenderEchoInBody, "extender-echo-in-body",
         "Echoes a request's sequence number only in the body"},
        {ExtenderNoDiscovery, "extender-no-discovery", "Ignores discovery and search"},
        {ExtenderNoCec, "extender-no-cec", "Does not acknowledge CEC"},
        {ExtenderLosesSignal, "extender-loses-signal",
         "Loses its HDMI signal for five seconds after every 125 frames"},
        {ExtenderLengthBug, "extender-length-bug", "Declares each video packet 8 bytes short"},
    };
    quirks.removeIf([&kind](const QuirkInfo &info) { return !info.name.startsWith(kind); });
    return quirks;
}

std::optional<Quirk> quirkNamed(const QString &name)
{
    for (const QuirkInfo &info : listQuirks()) {
        if (info.name == name)
            return info.quirk;
    }
    return std::nullopt;
}

} // namespace rackside::sim
