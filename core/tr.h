// The translation context of every text that a person reads.
#pragma once

#include <QCoreApplication>

namespace scatterflow {

struct Tr {
    Q_DECLARE_TR_FUNCTIONS(scatterflow::Tr)
};

} // namespace scatterflow
