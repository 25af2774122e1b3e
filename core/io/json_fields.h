// Takes typed values out of a JSON text, and refuses a wrong one with its line and its place.
#pragma once

#include "core/io/json_outline.h"
#include "core/model/diagram.h"

#include <QJsonObject>

namespace scatterflow {

class JsonFields {
public:
    explicit JsonFields(JsonOutline outline) : m_outline(std::move(outline)) {}

    /// Names it in messages, until the next item is entered.
    void callPlace(const QString& name) { m_place = name; }
    /// What follows is inside this sub-circuit's definition, or with an empty name outside of them.
    void enterDefinition(const QString& name);
    [[nodiscard]] QString atPlace(const QString& cause) const;
    [[noreturn]] void refuse(const QString& cause) const;
    /// What follows is about this item of a top-level list. An index beyond the list has no line.
    void enter(const QString& list, std::size_t index);
    [[nodiscard]] Value value(const QJsonValue& json, const QString& key) const;
    [[nodiscard]] Value valueOrNone(const QJsonObject& json, const QString& key) const;
    [[nodiscard]] QString text(const QJsonObject& parent, const QString& key,
                               const std::optional<QString>& absent = {}) const;
    [[nodiscard]] QJsonObject object(const QJsonObject& parent, const QString& key) const;
    [[nodiscard]] double number(const QJsonValue& json, const QString& key) const;
    [[nodiscard]] std::optional<bool> flag(const QJsonObject& parent, const QString& key) const;
    [[nodiscard]] QPoint point(const QJsonValue& json, const QString& key = "at") const;
    /// Its place among those offered.
    [[nodiscard]] qsizetype choice(const QString& given, const QString& key, const QStringList& offered) const;

private:
    JsonOutline m_outline;
    int m_line = 0;
    QString m_place;
    QString m_definition;
};

} // namespace scatterflow
