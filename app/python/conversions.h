// Values, arrays and problems on their way between Python and the core.
#pragma once

#include "core/study/study.h"

#include <pybind11/complex.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

namespace pybind11::detail {

template <>
struct type_caster<QString> {
    PYBIND11_TYPE_CASTER(QString, const_name("str"));

    bool load(handle source, bool /*convert*/)
    {
        if (!isinstance<str>(source))
            return false;
        value = QString::fromStdString(source.cast<std::string>());
        return true;
    }

    static handle cast(const QString& text, return_value_policy /*policy*/, handle /*parent*/)
    {
        return str(text.toStdString()).release();
    }
};

template <>
struct type_caster<QStringList> : list_caster<QStringList, QString> {
};

} // namespace pybind11::detail

namespace scatterflow::python {

namespace py = pybind11;

/// Memory that NumPy uses as it is, through the buffer protocol. So the module fits any version of NumPy.
struct SharedMemory {
    std::shared_ptr<const void> owner;
    const void* start = nullptr;
    std::vector<py::ssize_t> shape;
    std::vector<py::ssize_t> strides; ///< In bytes
    bool isComplex = false;

    [[nodiscard]] py::buffer_info describe() const
    {
        const py::ssize_t size = isComplex ? sizeof(Complex) : sizeof(double);
        return {const_cast<void*>(start), size, isComplex ? "Zd" : "d", std::ssize(shape), shape, strides};
    }

    [[nodiscard]] py::object asArray() && { return py::module_::import("numpy").attr("asarray")(std::move(*this)); }
};

/// The numbers belong to `owner`, which the array keeps alive.
template <typename Number>
[[nodiscard]] py::object arrayOf(std::shared_ptr<const void> owner, const std::vector<Number>& numbers)
{
    return SharedMemory{
        std::move(owner), numbers.data(), {std::ssize(numbers)}, {sizeof(Number)}, std::is_same_v<Number, Complex>}
        .asArray();
}

template <typename Number>
[[nodiscard]] py::object arrayOf(std::vector<Number> numbers)
{
    const auto kept = std::make_shared<const std::vector<Number>>(std::move(numbers));
    return arrayOf(kept, *kept);
}

/// Gives the warnings to Python's `warnings`, and throws InputError with the errors.
inline void report(const Problems& problems)
{
    constexpr qsizetype mostErrors = 30;
    QStringList errors;
    for (const Problem& problem : problems) {
        if (problem.isError())
            errors << problem.text();
    }
    if (!errors.isEmpty())
        throw InputError(errors.mid(0, mostErrors).join(u'\n'));
    for (const Problem& warning : problems) {
        const py::object category = py::module_::import("scatterflow._core").attr("ResultWarning");
        // Level 1 is the module's own Python code.
        if (PyErr_WarnEx(category.ptr(), qUtf8Printable(warning.text()), 2) != 0)
            throw py::error_already_set();
    }
}

template <typename T>
[[nodiscard]] std::shared_ptr<const T> take(const Result<T>& result)
{
    report(result.problems);
    return result.required();
}

} // namespace scatterflow::python
