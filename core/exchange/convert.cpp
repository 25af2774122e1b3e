// Picks the writer by a file's extension.
#include "core/blocks/registry.h"
#include "core/exchange/writers.h"
#include "core/io/files.h"
#include "core/io/sflow.h"
#include "core/layout/arrange.h"
#include "core/tr.h"

#include <QDir>

namespace scatterflow {

void convertTo(const Diagram& diagram, const QString& path, Problems& warnings)
{
    const QFileInfo file(path);
    const QString extension = file.suffix().toLower();
    for (const Block& block : diagram.blocks) {
        if (isFeed(block) && !isPort(block) && extension != u"sflow")
            warnings.push_back({Problem::Severity::Warning,
                                {block.id},
                                {},
                                Tr::tr("only its impedance is written, and not its wave")});
    }
    if (extension == u"sflow") {
        saveDiagram(diagram, path);
    } else if (extension == u"cir") {
        writeFile(path, printSpice(diagram, file.completeBaseName(), warnings));
    } else if (extension == u"sch") {
        Diagram drawn = diagram;
        completeLayout(drawn);
        for (const auto& [name, content] : printQucs(drawn, file.fileName(), warnings))
            writeFile(file.dir().filePath(name), content);
    } else {
        throw InputError(Tr::tr("%1: the name must end in .sflow, in .sch for Qucs-S, or in .cir for SPICE").arg(path));
    }
}

} // namespace scatterflow
