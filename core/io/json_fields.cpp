#include "core/io/json_fields.h"

#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"

#include <QJsonArray>

namespace scatterflow {

QString JsonFields::atPlace(const QString& cause) const
{
    const QString line = m_line > 0 ? Tr::tr("line %1").arg(m_line) + ": " : QString();
    const QString within =
        m_definition.isEmpty() ? QString() : Tr::tr("sub-circuit %1").arg(inQuotes(m_definition)) + ": ";
    return line + within + (m_place.isEmpty() ? cause : m_place + ": " + cause);
}

void JsonFields::refuse(const QString& cause) const
{
    throw InputError(atPlace(cause));
}

void JsonFields::enterDefinition(const QString& name)
{
    m_definition = name;
    m_line = 0;
    m_place.clear();
}

void JsonFields::enter(const QString& list, std::size_t index)
{
    const std::vector<int>& lines = m_outline[m_definition.isEmpty() ? list : m_definition + u'/' + list];
    m_line = index < lines.size() ? lines[index] : 0;
    m_place.clear();
}

Value JsonFields::value(const QJsonValue& json, const QString& key) const
{
    if (json.isUndefined())
        refuse(Tr::tr("%1 is missing").arg(inQuotes(key)));
    if (!json.isDouble() && !json.isString())
        refuse(Tr::tr("%1 must be a number or a text").arg(inQuotes(key)));
    return json.isDouble() ? Value(json.toDouble()) : Value(json.toString());
}

Value JsonFields::valueOrNone(const QJsonObject& json, const QString& key) const
{
    return json.contains(key) ? value(json[key], key) : QString();
}

QString JsonFields::text(const QJsonObject& parent, const QString& key, const std::optional<QString>& absent) const
{
    const QJsonValue json = parent[key];
    if (json.isUndefined() && absent)
        return *absent;
    if (!json.isString())
        refuse((json.isUndefined() ? Tr::tr("%1 is missing") : Tr::tr("%1 must be a text")).arg(inQuotes(key)));
    return json.toString();
}

QJsonObject JsonFields::object(const QJsonObject& parent, const QString& key) const
{
    const QJsonValue json = parent[key];
    if (!json.isUndefined() && !json.isObject())
        refuse(Tr::tr("%1 must be an object in curly brackets").arg(inQuotes(key)));
    return json.toObject();
}

double JsonFields::number(const QJsonValue& json, const QString& key) const
{
    if (!json.isDouble())
        refuse(Tr::tr("%1 must be a number").arg(inQuotes(key)));
    return json.toDouble();
}

std::optional<bool> JsonFields::flag(const QJsonObject& parent, const QString& key) const
{
    const QJsonValue json = parent[key];
    if (!json.isUndefined() && !json.isBool())
        refuse(Tr::tr("%1 must be true or false").arg(inQuotes(key)));
    return json.isBool() ? std::optional(json.toBool()) : std::nullopt;
}

QPoint JsonFields::point(const QJsonValue& json, const QString& key) const
{
    const QJsonArray pair = json.toArray();
    const auto fits = [](const QJsonValue& x) { return x.isDouble() && std::abs(x.toDouble()) <= limits::coordinate; };
    if (pair.size() != 2 || !fits(pair[0]) || !fits(pair[1]))
        refuse(Tr::tr("%1 must be [x, y] in grid steps, each within ±%2").arg(inQuotes(key)).arg(limits::coordinate));
    return QPointF(pair[0].toDouble(), pair[1].toDouble()).toPoint();
}

qsizetype JsonFields::choice(const QString& given, const QString& key, const QStringList& offered) const
{
    if (!offered.contains(given))
        refuse(Tr::tr("%1 must be one of %2").arg(inQuotes(key), offered.join(", ")));
    return offered.indexOf(given);
}

} // namespace scatterflow
