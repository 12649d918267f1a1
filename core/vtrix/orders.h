// What the window and scripts ask of a matrix through the desk. The site's library keeps a record
// of each EDID transfer, whoever makes it.
#pragma once

#include "core/control/handle.h"
#include "core/edid/library.h"
#include "core/vtrix/client.h"

namespace rackside::vtrix {

using Matrix = Handle<Client>;

// Why take() would be refused even in an unlocked panel.
Result<> checkPatch(const Matrix &matrix, const Patch &patch);
Task<Result<>> take(const Matrix &matrix, const Patch &patch);
Task<Result<>> undo(const Matrix &matrix);
Task<Result<>> savePreset(const Matrix &matrix, Preset preset);
Task<Result<>> recallPreset(const Matrix &matrix, Preset preset, Locks locks);
Task<Result<>> readRoutingThrough(const Matrix &matrix, Preset spare);
Task<Result<>> setNetwork(const Matrix &matrix, std::optional<quint32> fixedAddress);

// The key of an order that writes an EDID.
QString edidKey(Input input);
// As Kind::orderText() gives it.
Phrase orderText(const Settings &names, const QString &key, const QJsonValue &value);
// The EDIDs that were written to its inputs from this site.
Belongings belongingsOf(const Client &matrix, const Site &site, const QString &id);

edid::Library libraryOf(const Site &site);
// The inputs of this matrix whose last write did not end. It decodes no EDID, so it is quick.
QList<Input> partlyWritten(const Site &site, const QString &id);
// Likewise, those that were last written before a spare took the matrix's place.
QList<Input> missingOnSpare(const Site &site, const QString &id);
void changeLibrary(Site &site, const std::function<void(edid::Library &)> &change);

Task<Result<edid::Edid>> readEdid(Matrix matrix, Output output);
Task<Result<>> writeEdid(const Matrix &matrix, Input input, const edid::Edid &content);
// What was written to its inputs is forgotten.
Task<Result<>> factoryReset(const Matrix &matrix);

} // namespace rackside::vtrix
