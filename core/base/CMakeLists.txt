rackside_library(core_base Qt6::Core Qt6::Concurrent QCoro6::Coro)
