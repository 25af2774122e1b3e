// The language and the notation of what people read. Files, identifiers and numbers never depend on them.
#pragma once

#include <QString>

#include <optional>

namespace scatterflow {

enum class Notation {
    International, ///< Z0, Γ, V
    Lecture,       ///< Z_L, r, U, with complex quantities underlined, as in German lectures
};

struct Wording {
    QString language = "en"; ///< Or "de"
    Notation notation = Notation::International;

    bool operator==(const Wording&) const = default;
};

/// That of the calling thread. A thread without one follows Qt's installed translators and setNotation().
[[nodiscard]] const std::optional<Wording>& threadWording();
/// For as long as the thread lives, as for a program's main thread.
void setThreadWording(std::optional<Wording> wording);

/// Gives the calling thread this wording until the scope ends. Other threads keep theirs.
class WordingScope {
public:
    explicit WordingScope(std::optional<Wording> wording) { setThreadWording(std::move(wording)); }
    ~WordingScope() { setThreadWording(std::move(m_before)); }
    Q_DISABLE_COPY_MOVE(WordingScope)

private:
    std::optional<Wording> m_before = threadWording();
};

} // namespace scatterflow
