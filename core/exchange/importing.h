// What one opening of another program's file shares among all the files that it names.
#pragma once

#include "core/exchange/foreign_values.h"
#include "core/io/formats.h"

namespace scatterflow {

/// Where something stands, for messages.
struct SourceLine {
    QString file;
    int number = 0;

    /// "amplifier.sch, line 12: the cause"
    [[nodiscard]] QString saying(const QString& cause) const;
};

class Importing {
public:
    explicit Importing(const OpeningOptions& options) : m_options(options) {}

    /// Looks at the path from the file that names it, and then for the bare name beside that file. Only ordinary files
    /// count, and no path leads to another computer. Throws InputError, which names the file.
    [[nodiscard]] QString find(const QString& named, const QString& from);
    /// Throws InputError once the files are too many or too large.
    [[nodiscard]] QString read(const QString& path);
    [[nodiscard]] std::shared_ptr<const NetworkData> dataOf(const QString& path);
    void warn(const SourceLine& line, const QString& cause) const;

    /// Returns the name that the definition gets.
    QString addDefinition(const QString& name, Subcircuit definition);

    /// Holds a file or a sub-circuit as open while it lives. Throws InputError for a circle, and for too many levels.
    class Visit {
    public:
        Visit(Importing& importing, const QString& key, const QString& name);
        ~Visit() { m_importing.m_open.pop_back(); }
        Q_DISABLE_COPY_MOVE(Visit)

    private:
        Importing& m_importing;
    };

    /// It gathers the definitions and the substrates.
    Diagram diagram = newDiagram();

private:
    void count(const QString& path);

    const OpeningOptions& m_options;
    std::vector<std::pair<QString, QString>> m_open; ///< Keys and names
    std::map<QString, QString> m_located;            ///< Empty for a file that nobody could show
    std::map<QString, std::shared_ptr<const NetworkData>> m_data;
    std::size_t m_files = 0;
    qint64 m_bytes = 0;
};

} // namespace scatterflow
