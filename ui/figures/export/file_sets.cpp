#include "ui/figures/export/file_sets.h"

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

bool isNumbered(bool areSlides, const OutputOptions& output)
{
    return areSlides && output.format != FileFormat::Pdf && (output.format != FileFormat::Latex || output.fragment);
}

std::vector<NamedFile> filesOf(const Exhibit& exhibit, const OutputOptions& output, const QString& path)
{
    if (!isNumbered(exhibit.slides, output))
        return {{path, renderExhibit(exhibit, output)}};
    std::vector<NamedFile> files;
    for (const Piece& slide : exhibit.pieces)
        files.push_back({withTag(path, static_cast<int>(files.size()), 0),
                         renderExhibit({exhibit.title, {slide}, false, true}, output)});
    return files;
}

std::vector<NamedFile> variantFiles(const Subject& subject, ViewOptions options, const OutputOptions& output,
                                    const QString& path, int firstSeed, int count)
{
    if (subject.diagram().exercise.tasks.empty())
        throw InputError(Tr::tr("the diagram has no tasks"));
    const int last = firstSeed + count - 1;
    std::vector<NamedFile> files;
    for (int seed = firstSeed; seed <= last; ++seed) {
        const Subject variant = subject.variant(seed);
        for (const char* view : {"worksheet", "answers"}) {
            options.view = view;
            files.push_back({withTag(path, seed, last, options.view == u"answers" ? "-answers" : ""),
                             renderExhibit(compose(variant, options), output)});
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
