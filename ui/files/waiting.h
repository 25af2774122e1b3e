// Waits for work on another thread, while the window stays alive.
#pragma once

#include "core/study/result.h"

class QWidget;

namespace scatterflow {

/// The window repaints, but takes no input. If the work takes long, a dialog shows that and offers to cancel. Throws
/// InputError if the work is cancelled, or has thrown.
void waitFor(QWidget& parent, const std::function<void(const Control&)>& work);

} // namespace scatterflow
