// Forwards to the header in core/circuit, for programs that include it from here.
#pragma once

#include "core/circuit/overrides.h"
