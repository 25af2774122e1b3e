// The exception for anything that a person can mend: a bad value, a broken file, a limit.
#pragma once

#include <QString>

#include <stdexcept>

namespace scatterflow {

class InputError : public std::runtime_error {
public:
    explicit InputError(const QString& message) : std::runtime_error(message.toStdString()) {}

    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }
};

/// Puts a person's text in quotes for a message, shortened if it is long.
inline QString inQuotes(const QString& text)
{
    constexpr qsizetype longest = 60;
    return u'"' + (text.size() > longest ? text.left(longest) + u'…' : text) + u'"';
}

} // namespace scatterflow
