// Exports that make several files: numbered slides, and a worksheet with its answers for each student.
#pragma once

#include "ui/figures/export/output.h"
#include "ui/figures/export/views.h"

namespace scatterflow {

struct NamedFile {
    QString path;
    QByteArray content;
};

/// Whether each slide gets a file: step-00.svg, step-01.svg and so on for step.svg.
[[nodiscard]] bool isNumbered(bool areSlides, const OutputOptions& output);

/// All are made before any is written. These throw InputError.
[[nodiscard]] std::vector<NamedFile> filesOf(const Exhibit& exhibit, const OutputOptions& output, const QString& path);
/// For sheet.pdf, sheet-01.pdf and sheet-01-answers.pdf and so on, numbered by their seeds.
[[nodiscard]] std::vector<NamedFile> variantFiles(const Subject& subject, ViewOptions options,
                                                  const OutputOptions& output, const QString& path, int firstSeed,
                                                  int count);
void writeFiles(const std::vector<NamedFile>& files);

} // namespace scatterflow
