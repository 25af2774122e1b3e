#include "ui/figures/export/file_sets.h"

#include "core/exercise/variants.h"
#include "core/input_error.h"
#include "core/io/files.h"
#include "core/tr.h"

#include <QFileInfo>

namespace scatterflow {
namespace {

QString withTag(const QString& path, int number, int last, const QString& tail = {})
{
    const QString suffix = QFileInfo(path).suffix();
    const qsizetype end = path.size() - (suffix.isEmpty() ? 0 : suffix.size() + 1);
    const QString digits =
        QString::number(number).rightJustified(std::max<qsizetype>(2, QString::number(last).size()), u'0');
    return path.left(end) + u'-' + digits + tail + path.mid(end);
}

} // namespace

bool isNumbered(View view, const OutputOptions& output)
{
    return view == View::Slides && output.format != FileFormat::Pdf &&
           (output.format != FileFormat::Latex || output.fragment);
}

std::vector<NamedFile> filesOf(const Exhibit& exhibit, const OutputOptions& output, const QString& path)
{
    if (!exhibit.slides || !isNumbered(View::Slides, output))
        return {{path, renderExhibit(exhibit, output)}};
    std::vector<NamedFile> files;
    for (const Piece& slide : exhibit.pieces)
        files.push_back({withTag(path, static_cast<int>(files.size()), 0),
                         renderExhibit({exhibit.title, {slide}, false, true}, output)});
    return files;
}

std::vector<NamedFile> variantFiles(Subject subject, ViewOptions options, const OutputOptions& output,
                                    const QString& path, int firstSeed, int count)
{
    if (subject.diagram.exercise.tasks.empty())
        throw InputError(Tr::tr("the diagram has no tasks"));
    const Diagram given = subject.diagram;
    const int last = firstSeed + count - 1;
    std::vector<NamedFile> files;
    for (int seed = firstSeed; seed <= last; ++seed) {
        subject.diagram = variantOf(given, seed);
        subject.seed = seed;
        for (const View view : {View::Worksheet, View::Answers}) {
            options.view = view;
            files.push_back({withTag(path, seed, last, view == View::Answers ? "-answers" : ""),
                             renderExhibit(compose(subject, options), output)});
        }
    }
    return files;
}

void writeFiles(const std::vector<NamedFile>& files)
{
    for (const NamedFile& file : files)
        writeFile(file.path, file.content);
}

} // namespace scatterflow
