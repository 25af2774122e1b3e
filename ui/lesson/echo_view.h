// A loop's round trips as phasors, head to tail, on their way to 1/(1 − loop gain).
#pragma once

#include "core/values/complex.h"

#include <QWidget>

namespace scatterflow {

class EchoView : public QWidget {
public:
    EchoView();

    void showEchoes(const Complex& loopGain, std::size_t roundTrips);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Complex m_gain;
    std::size_t m_roundTrips = 0;
};

} // namespace scatterflow
