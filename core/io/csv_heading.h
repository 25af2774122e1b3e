// Finds the line that names a table's columns, among the titles, comments and settings above its data.
#pragma once

#include "core/io/column_names.h"

namespace scatterflow::touchstone {

struct Heading {
    std::size_t line = 0;
    std::string_view text;
    std::string_view separator;
    bool isComment = false;
    bool isTouchstoneComment = false; ///< Whether it stands after a !
    QStringList cells;
    std::vector<ColumnName> names; ///< By cell
    std::size_t frequency = 0;     ///< The first cell that names one
    QStringList portNames;         ///< Where the file has those in place of numbers

    [[nodiscard]] bool hasMatrix() const { return std::ranges::any_of(names, &ColumnName::isOfMatrix); }
};

/// What the lines above a table's first row say.
class Preamble {
public:
    /// Takes any line that is no row of data.
    void read(const LineScanner& scanner);
    /// The settings stay, for a further table in the file.
    void forgetHeading() { m_heading.reset(); }

    [[nodiscard]] const std::optional<Heading>& heading() const { return m_heading; }
    /// The heading, with each column's entry and unit filled in from its neighbours and from the settings.
    [[nodiscard]] Heading completedHeading(Problems& warnings) const;
    [[nodiscard]] const std::vector<double>& references() const { return m_references; }
    /// The refusal of a setting that is not understood; else empty.
    [[nodiscard]] const QString& fault() const { return m_fault; }

private:
    /// Returns false if the line is no option line after all.
    bool readOptionLine(const LineScanner& scanner);
    void readSetting(const QString& text, std::size_t line);
    void readReference(const QString& text, std::size_t line);
    void completeParts(Heading& heading) const;
    void completeEntries(Heading& heading, Problems& warnings) const;
    [[nodiscard]] std::optional<Heading> withUnitsRow(std::string_view text) const;

    std::optional<Heading> m_heading;
    bool m_headingIsLast = false; ///< Whether no line has followed the heading yet
    std::optional<int> m_powerOfTen;
    std::vector<double> m_references;
    QStringList m_traces;   ///< Anritsu lists them in a comment, and numbers the columns
    QStringList m_dataUnit; ///< A FieldFox gives one for all columns, or one for each
    QString m_format;       ///< What a column of "Formatted Data" holds
    QString m_variant;
    QString m_fault;
    /// The S-parameters that a line above last mentioned, for columns that name none.
    std::vector<Entry> m_mentioned;
    std::size_t m_mentionLine = 0;
    bool m_mentionIsSetting = false;
};

} // namespace scatterflow::touchstone
