#include "core/symbolic/notation.h"

#include <QStringList>
#include <atomic>

namespace scatterflow {
namespace {

std::atomic<Notation> present = Notation::International;

} // namespace

Notation notation()
{
    const std::optional<Wording>& wording = threadWording();
    return wording ? wording->notation : present.load();
}

void setNotation(Notation chosen)
{
    present = chosen;
}

Name inNotation(Name name)
{
    return inNotation(std::move(name), notation());
}

QStringList readingsOf(const Name& name)
{
    QStringList readings;
    for (const Notation each : {Notation::International, Notation::Lecture}) {
        const Name shown = inNotation(name, each);
        readings << QStringList{QString::number(readings.size()), shown.letter, shown.subscript, shown.superscript,
                                QString::number(shown.primes)}
                        .join(u' ');
    }
    return readings;
}

Name inNotation(Name name, Notation chosen)
{
    if (chosen == Notation::Lecture && !name.lectureSubscript.isEmpty())
        name.subscript = name.lectureSubscript;
    if (chosen == Notation::Lecture || name.typed)
        return name;
    if (name.identifier == u"Z_L" && name.subscript == u"L" && name.lectureSubscript.isEmpty())
        name.subscript = "0";
    if (name.letter == u"r" || name.letter == u"U")
        name.letter = name.letter == u"r" ? "Γ" : "V";
    return name;
}

bool isUnderlined(const Name& name)
{
    return notation() == Notation::Lecture && !name.real && name.letter.size() == 1 && name.letter.front().isLetter();
}

QString inNotation(const QString& label)
{
    const auto isLetterAt = [&](qsizetype i) { return i >= 0 && i < label.size() && label[i].isLetter(); };
    QString text;
    for (qsizetype i = 0; i < label.size(); ++i) {
        const bool lone = QStringView(u"abrUISZY").contains(label[i]) && !isLetterAt(i - 1) && !isLetterAt(i + 1);
        const Name name = inNotation(Name{{}, label[i]});
        text += lone ? name.letter : QString(label[i]);
        if (lone && isUnderlined(name))
            text += "\u0332";
    }
    return text;
}

} // namespace scatterflow
