// What a question to a Study gives, and how a long one is followed and stopped.
#pragma once

#include "core/model/problem.h"
#include "core/wording.h"

#include <functional>
#include <memory>
#include <stop_token>

namespace scatterflow {

struct Control {
    std::stop_token stop{};
    /// Told the finished share, from 0 to 1, by one of the working threads at a time.
    std::function<void(double)> progress{};
    unsigned threads = 0; ///< 0 for every core. The result is the same for any number.
};

/// The first error's text, or else that the work was stopped.
[[nodiscard]] QString whyNot(const Problems& problems);

template <typename T>
struct Result {
    /// Null after a stop, and after an error that leaves nothing to show. A sweep with gaps has a value and an error.
    std::shared_ptr<const T> value{};
    Problems problems{}; ///< The diagram's own, and then those that the work met

    explicit operator bool() const { return value != nullptr; }
    const T& operator*() const { return *value; }
    const T* operator->() const { return value.get(); }

    /// For a caller who prefers exceptions: throws InputError if there is an error, or no value.
    [[nodiscard]] std::shared_ptr<const T> required() const
    {
        if (!value || hasError(problems))
            throw InputError(whyNot(problems));
        return value;
    }
};

/// Inside a catch block: the exception, whatever it is, as an error.
[[nodiscard]] Problem problemOfException();

/// Calls `work(problems)` in this wording. It returns a T or nothing, and what it throws becomes an error.
template <typename T, typename Work>
[[nodiscard]] Result<T> attempt(const std::optional<Wording>& wording, Work work)
{
    const WordingScope scope(wording);
    Result<T> result;
    try {
        if (std::optional<T> value = work(result.problems))
            result.value = std::make_shared<const T>(std::move(*value));
    } catch (...) {
        result.problems.push_back(problemOfException());
    }
    return result;
}

} // namespace scatterflow
