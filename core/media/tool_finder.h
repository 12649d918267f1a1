// Finds ffmpeg and the other programs that media needs, and remembers where the user says it is.
#pragma once

#include "core/base/flow.h"
#include "core/base/system.h"

#include <QStringList>

namespace rackside::media {

// Looks in the folder of the chosen ffmpeg, and then in toolFolders(). The path is empty if it is
// nowhere.
Pending<QString> findTool(FlowScope &flows, const QString &program);

// Uses this ffmpeg from now on, and the ffprobe beside it. With the user's own data folder, so do
// all of the user's programs.
Task<Result<>> chooseFfmpeg(FlowScope *flows, QString path, QString dataFolder);

// Beside this program, the PATH, and under packagePrefixes(), in the order of searching.
QStringList toolFolders(System system = thisSystem);

// Where package managers install that the system does not search by itself.
QStringList packagePrefixes(System system = thisSystem);

} // namespace rackside::media
