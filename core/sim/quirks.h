// The ways in which a real unit may differ from our reading of its documents. Each is a named
// switch of its simulator; docs/protocols lists them.
#pragma once

#include <QList>
#include <QString>

#include <optional>

namespace rackside::sim {

enum class Quirk {
    WallSilentRegisters,
    WallBlankRegisters,
    WallRefusedRegisters,
    WallHiddenInput,
    WallAutomaticInput,
    WallOtherCodes,
    WallInvertedSignals,
    WallHiddenMode,
    WallUnansweredMode,
    WallNoDetails,
    WallStaleCounts,
    WallHiddenPicture,
    WallHiddenGains,
    WallNoHealth,
    WallReadsAgeing,
    WallSilentAbsence,
    WallLeftoverAbsence,
    WallUncheckedSums,
    WallLongAnswers,

    VxUnansweredWrites,
    VxRefusedWrites,
    VxIgnoredWrites,
    VxNoSockets,
    VxShiftedSockets,
    CascadeEchoes,
    CascadeSilent,

    MatrixReportsRoutes,
    MatrixSilentFrontPanel,
    MatrixIgnoresEmptyRoute,
    MatrixSlowEdid,
    MatrixRepeatsEdid,
    MatrixRefusesEdid,
    MatrixDeafAfterStore,
    MatrixSilentEmptyPreset,
    MatrixTelnet,
    MatrixText,
    MatrixLoopback,

    DisplaySilentFittings,
    DisplaySilentModel,
    DisplaySilentSerial,
    DisplayOtherLengths,
    DisplayNoSignalStatus,
    DisplayHiddenVolume,
    DisplaySilentStandby,
    DisplayWarmUp,
    DisplaySilentWarmUp,
    DisplayAnswersAnything,

    BraviaSilentUnknown,
    BraviaTellsWaking,
    BraviaInApp,
    BraviaDrowsy,
    BraviaAfterthought,
    BraviaStrictGap,
    BraviaWarmUp,
    BraviaNoPictureMute,
    BraviaNoNotices,
    BraviaEarlyNotices,

    LcdSlowDelete,
    LcdSilentDelete,
    LcdNoVideoAck,
    LcdSilentCommit,
    LcdSilentRepeat,
    LcdThreeSlots,
    LcdFixedTimeout,
    LcdShortStatus,
    LcdNoLabels,
    LcdNoFeatures,
    LcdBootloader,

    ExtenderBusyLogin,
    ExtenderRejectedLogin,
    ExtenderUnsupportedLogin,
    ExtenderSilentPassword,
    ExtenderListenOnly,
    ExtenderOtherPorts,
    ExtenderEchoInBody,
    ExtenderNoDiscovery,
    ExtenderNoCec,
    ExtenderLosesSignal,
    ExtenderLengthBug,
};

struct QuirkInfo
{
    Quirk quirk;
    QString name; // Starts with its family: "wall-hidden-input", "vx-no-sockets".
    QString meaning;
};

// All of them, or those of one family.
QList<QuirkInfo> listQuirks(const QString &kind = {});
std::optional<Quirk> quirkNamed(const QString &name);

} // namespace rackside::sim
