// The statements of a SPICE file and of the files that it includes, sorted into its sub-circuits.
#pragma once

#include "core/exchange/importing.h"

#include <deque>

namespace scatterflow::spice {

/// With its continuation lines, and without comments.
struct Statement {
    QString text;
    SourceLine line;
};

/// A statement taken apart: the words by position, and then the assignments.
struct Fields {
    explicit Fields(const QString& text);

    /// Empty where there is none. `key` is in lower case.
    [[nodiscard]] QString valueOf(const QString& key) const;

    QStringList words;           ///< What stands in braces or quotes is one
    std::vector<qsizetype> ends; ///< Of each word in the text
    Assignments assignments;
};

struct Circuit {
    QString name;
    Statement head;    ///< Its .subckt
    QString comment{}; ///< The last line of comment before that
    const Circuit* parent = nullptr;
    std::vector<Statement> parts{};
    std::vector<Statement> commands{};            ///< Those that start with a dot
    std::map<QString, const Circuit*> children{}; ///< By name in lower case, as the models are
    std::map<QString, Statement> models{};
    QString fault{}; ///< Why it cannot be used

    [[nodiscard]] QStringList pins() const { return Fields(head.text).words.mid(2); }
    /// These look in the circuits around it too. Null if there is none.
    [[nodiscard]] const Circuit* find(const QString& wanted) const;
    [[nodiscard]] const Statement* findModel(const QString& wanted) const;
};

class Library {
public:
    /// Throws InputError.
    Library(const QString& text, const QString& path, Importing& importing);
    ~Library() = default;
    Q_DISABLE_COPY_MOVE(Library)

    /// What stands outside of all sub-circuits.
    [[nodiscard]] const Circuit& top() const { return m_circuits.front(); }
    /// Those that stand in no other one, in the order of the file.
    [[nodiscard]] std::vector<const Circuit*> subcircuits() const;

private:
    /// `section` is that of a .lib, and empty for what stands outside of all sections.
    void read(const QString& text, const QString& path, const QString& section);
    void take(Statement statement, const QString& command, const QString& comment);
    void include(const Statement& statement);

    Importing& m_importing;
    std::deque<Circuit> m_circuits;
    std::vector<Circuit*> m_open;
    std::set<QString> m_included;
    QString m_firstSection;
    bool m_hasFailed = false;
};

} // namespace scatterflow::spice
