// The translation context of every text that a person reads.
#pragma once

#include <QCoreApplication>

namespace scatterflow {

struct Tr {
#ifdef ONLY_FOR_LUPDATE
    Q_DECLARE_TR_FUNCTIONS(scatterflow::Tr)
#else
    /// In the language of threadWording().
    static QString tr(const char* text, const char* disambiguation = nullptr, int count = -1);
#endif
};

} // namespace scatterflow
