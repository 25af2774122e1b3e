#include "core/values/fourier_transform.h"

#include <fftw3.h>

#include <mutex>

namespace scatterflow {

void transformToTime(std::vector<Complex>& values)
{
    // Of FFTW, only the running of a plan is safe in several threads.
    static std::mutex planner;
    auto* const data = reinterpret_cast<fftw_complex*>(values.data());
    std::unique_lock lock(planner);
    fftw_plan plan = fftw_plan_dft_1d(static_cast<int>(values.size()), data, data, FFTW_BACKWARD, FFTW_ESTIMATE);
    lock.unlock();
    fftw_execute(plan);
    lock.lock();
    fftw_destroy_plan(plan);
}

} // namespace scatterflow
