// Cuts a line of a table into cells, and reads the number in a cell.
#pragma once

#include "core/io/touchstone_lines.h"
#include "core/values/complex.h"

#include <array>

namespace scatterflow::touchstone {

/// In the order in which they are tried. Two blanks part the columns of a table whose names hold single ones.
constexpr std::array<std::string_view, 6> cellSeparators{";", "\t", ",", "|", "  ", " "};

/// Replaces `cells`, which lose their quotes and outer blanks. Nothing parts within quotes or brackets, and a unit in
/// brackets stays with the word before it. Stops after more cells than a table may have.
void splitCells(std::string_view line, std::string_view separator, std::vector<std::string_view>& cells);
/// Not counting empty cells at the end.
[[nodiscard]] std::size_t filledCells(const std::vector<std::string_view>& cells);

/// Each function throws InputError for a cell that is not what it reads.
class CellReader {
public:
    /// `unit` may follow the number.
    [[nodiscard]] double number(std::string_view cell, std::size_t line, int powerOfTen = 0,
                                std::string_view unit = {});
    /// As number(), but "2.500" is two and a half thousand where the other cells have decimal commas, and the reverse.
    [[nodiscard]] double frequency(std::string_view cell, std::size_t line, int powerOfTen);
    /// "0.1+0.2j", "(0.1-0.2i)", "0.1 + j0.2", "0.5∠30°", "0.5 / 30", "(-6dB,30°)" or "0.1,0.2". Nothing for a cell in
    /// another form.
    [[nodiscard]] std::optional<Complex> complex(std::string_view cell, std::size_t line);

private:
    NumberReader m_reader;
    std::vector<double> m_numbers;
    char m_decimalMark = 0; ///< 0 until a cell has shown it
};

/// Takes a unit such as "GHz" off the end of the cell, and gives its power of ten.
[[nodiscard]] std::optional<int> takeFrequencyUnit(std::string_view& cell);

} // namespace scatterflow::touchstone
