// Brings the files that list the file formats into line with the registry.
#pragma once

#include <QByteArray>
#include <QString>

#include <map>

namespace scatterflow::test {

/// What the manual's page on data and the desktop's files should hold, by their paths below `root`.
[[nodiscard]] std::map<QString, QByteArray> filesThatListFormats(const QString& root);

} // namespace scatterflow::test
