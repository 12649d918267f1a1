#include "app/kinds/kinds.h"

namespace rackside {

Kinds allKinds(const std::shared_ptr<HidBackend> &usb)
{
    return {vtrix::makeKind(), sony::makeKind(), mctrl::makeKind(), haf700::makeKind(usb),
            tfvep::makeKind()};
}

} // namespace rackside
