// Writes JSON by hand where key order and line breaks matter, which QJsonDocument does not keep.
#pragma once

#include "core/values/complex.h"
#include "core/values/value.h"

#include <QJsonObject>
#include <QStringList>

namespace scatterflow::json {

[[nodiscard]] QString string(const QString& text);
/// The same for UTF-8, without the copies that would make a long text slow.
void appendString(QByteArray& json, const QByteArray& text);
[[nodiscard]] QString value(const Value& value);
/// [re, im], or null if it is not finite.
[[nodiscard]] QString complex(const Complex& number);
[[nodiscard]] QString member(const QString& key, const QString& json);
[[nodiscard]] QStringList members(const QJsonObject& object);
[[nodiscard]] QString object(const QStringList& members);
[[nodiscard]] QString array(const QStringList& items);
/// An array, or with `brackets` "{}" an object, that has each item on a line, for a member of the outermost object.
[[nodiscard]] QString lines(const QStringList& items, const char* brackets = "[]");
/// The outermost object.
[[nodiscard]] QByteArray document(const QStringList& members);

} // namespace scatterflow::json
