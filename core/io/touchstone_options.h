// Reads a line that starts with #, which is an option line or someone's remark.
#pragma once

#include "core/io/touchstone_header.h"

namespace scatterflow::touchstone {

using Count = std::size_t;

enum class HashLine {
    Bare,    ///< Nothing follows the mark: all defaults, or an empty line among remarks
    Options, ///< Meant as an option line, though it may have a fault
    Remark
};

/// Throws InputError for a spreadsheet's failed cell, such as #N/A.
[[nodiscard]] HashLine classifyHashLine(const LineScanner& scanner);
/// Throws InputError.
[[nodiscard]] Options readOptions(const LineScanner& scanner, Problems& warnings);

/// The options in a text without the #. Nothing if it has a fault, or any other words.
[[nodiscard]] std::optional<Options> optionsIn(const QString& text);

/// Of "kHz" and its like, in any case.
[[nodiscard]] std::optional<int> powerOfFrequencyUnit(const QString& unit);
[[nodiscard]] std::optional<double> numberIn(const QString& word);
/// Throws InputError unless the word is a real number above 0.
[[nodiscard]] double referenceIn(const QString& word, std::size_t line);
/// "75", "75 Ω" or "1 kOhm", or several numbers before one unit. Empty for any other text.
[[nodiscard]] std::vector<double> referencesIn(const QString& text);
/// Throws InputError unless the word is a whole number from 1 to the limit.
[[nodiscard]] Count countIn(const QString& word, std::size_t limit, std::size_t line);

} // namespace scatterflow::touchstone
