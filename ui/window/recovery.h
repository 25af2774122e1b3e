// Offers back the work that a crash left behind.
#pragma once

namespace scatterflow {

class MainWindow;

/// The first diagram goes into `window` if that holds no file, and each other one into a window of its own.
void offerRecovery(MainWindow& window);

} // namespace scatterflow
