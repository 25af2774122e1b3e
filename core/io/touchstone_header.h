// What stands before the data in a Touchstone file: the option line, and the keywords of version 2.
#pragma once

#include "core/io/touchstone_lines.h"
#include "core/model/problem.h"
#include "core/values/format.h"

namespace scatterflow::touchstone {

struct Options {
    int powerOfTen = 9; ///< Of the frequency unit
    QChar kind = u'S';
    ComplexStyle style = ComplexStyle::MagnitudeAngle;
    std::vector<double> references{50}; ///< One, or one for each port
    bool bareR = false;                 ///< R has no value, so comments should give the references

    bool operator==(const Options&) const = default;
};

enum class Triangle { Full, Lower, Upper };

struct Header {
    bool version2 = false;
    Options options;
    std::size_t optionLine = 0;

    // The rest is empty or 0 where the file does not say.
    std::size_t ports = 0;
    std::size_t points = 0;
    std::size_t noisePoints = 0;
    bool twoPortByRows = false;
    Triangle triangle = Triangle::Full;
    std::vector<double> references;
    QStringList modes; ///< "D2,3" and so on
    std::size_t modeLine = 0;
    bool hasDataOrder = false;
};

/// Leaves the scanner before the first line of data. Throws InputError.
[[nodiscard]] Header readHeader(LineScanner& scanner, Problems& warnings);
/// Only the first option line counts, so a later one that differs gets a warning.
void checkRepeatedOptions(const LineScanner& scanner, const Header& header, Problems& warnings);
/// What stands between the line's square brackets, in lower case and without blanks or dashes. A loose spelling
/// of a keyword gives the proper one.
[[nodiscard]] QString keywordOf(const LineScanner& scanner);

} // namespace scatterflow::touchstone
