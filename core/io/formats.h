// The formats of files that can be opened. Detection, dialogs, drops, MIME types and the manual follow from these.
#pragma once

#include "core/io/touchstone_body.h"
#include "core/model/diagram.h"

#include <span>

namespace scatterflow {

struct OpeningOptions {
    QString path;
    Problems* warnings = nullptr;
    QString subcircuit{}; ///< Of a SPICE file that has several
    /// Asked for a file that this one names, and that is not there. It gives another path, or nothing.
    std::function<QString(const QString& name)> locate{};
};

struct InputFormat {
    const char* name = "";
    const char* writers = ""; ///< Who writes such files, for the manual
    /// File names that only this format has, such as "*.cti *.citi". The desktop opens those with Scatterflow.
    const char* ownNames = "";
    const char* sharedNames = ""; ///< Further ones for the file dialogs
    const char* mimeType = "";
    const char* firstBytes = ""; ///< By which the desktop knows such a file under any name

    /// Of a text in UTF-8. It is asked only if no format before it has taken the text.
    bool (*recognises)(std::string_view text, const QString& file) = nullptr;
    /// One of these two is set. Both throw InputError, and the first gives nothing if it is stopped.
    std::optional<touchstone::Body> (*readData)(std::string_view text, const QString& file,
                                                const ReadingOptions& options) = nullptr;
    Diagram (*readDiagram)(const QByteArray& bytes, const OpeningOptions& options) = nullptr;
};

/// Each stands beside its reader.
extern const InputFormat sflowFormat;
extern const InputFormat qucsSchematicFormat;
extern const InputFormat spiceFormat;
extern const InputFormat citiFormat;
extern const InputFormat qucsDatasetFormat;
extern const InputFormat mdifFormat;
extern const InputFormat csvFormat;
extern const InputFormat touchstoneFormat;

/// In the order in which they are asked.
[[nodiscard]] std::span<const InputFormat* const> inputFormats();

/// Null for network data. A file that cannot be read counts as one of our own.
[[nodiscard]] const InputFormat* diagramFormatOf(const QString& path);
/// As loadDiagramOrData().
[[nodiscard]] Diagram openAnyFile(const OpeningOptions& options);

/// For a file dialog: "*.s?p *.S?P" and so on.
[[nodiscard]] QString namePatterns(bool withDiagrams);

} // namespace scatterflow
