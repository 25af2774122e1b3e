// Reads the rows below one heading of a table.
#pragma once

#include "core/io/csv_cells.h"
#include "core/io/csv_heading.h"

namespace scatterflow::touchstone {

class RowReader {
public:
    RowReader(Heading heading, const LineScanner& firstRow, const ReadingOptions& options);

    [[nodiscard]] const Heading& heading() const { return m_heading; }

    /// Whether the line has a number in the frequency's place.
    [[nodiscard]] bool isRow(const LineScanner& scanner);
    /// Whether it is a row with the first row's frequency.
    [[nodiscard]] bool restartsSweep(const LineScanner& scanner);
    /// Returns false, and takes nothing, for a line that is no row. Throws InputError.
    bool read(const LineScanner& scanner);
    [[nodiscard]] Table finish(Problems& warnings);

private:
    struct Source {
        std::size_t cell = 0;
        Column column;
        std::vector<double> imaginary{}; ///< Of a column that names no part
        bool isComplex = false;
    };

    /// Whether the row is for another value of a design variable than the first row.
    [[nodiscard]] bool isOfOtherVariant(double hertz);
    void chooseSeparator(std::string_view row);
    [[nodiscard]] std::string_view filledCell(std::size_t cell, std::size_t line) const;
    double frequencyIn(std::size_t cell, std::size_t line);
    void readCell(Source& source, std::size_t line);
    void checkFrequencyUnit(Problems& warnings) const;

    Heading m_heading;
    std::string_view m_separator;
    std::vector<Source> m_sources;
    std::vector<std::size_t> m_furtherFrequencies; ///< Some analysers repeat the frequency for each trace
    std::vector<std::string_view> m_cells;
    std::string_view m_firstFrequency;
    /// The unnamed cells before the frequency that have been the same in all rows, with their text.
    std::vector<std::pair<std::size_t, std::string_view>> m_constants;
    std::optional<std::size_t> m_sweptCell;
    CellReader m_reader;
    Table m_table;
    std::optional<double> m_largestWithoutUnit;
};

} // namespace scatterflow::touchstone
