#include "core/base/service.h"

namespace rackside {

void tellServiceManager(const QByteArray & /*state*/) {}

} // namespace rackside
