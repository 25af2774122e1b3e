#include "core/io/json_text.h"

#include "core/values/format.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace scatterflow::json {
namespace {

QString compact(const QJsonValue& item)
{
    return QString::fromUtf8(QJsonDocument(QJsonArray{item}).toJson(QJsonDocument::Compact)).mid(1).chopped(1);
}

} // namespace

QString string(const QString& text)
{
    return compact(text);
}

void appendString(QByteArray& json, const QByteArray& text)
{
    const auto needsEscape = [](char c) { return static_cast<unsigned char>(c) < ' ' || c == '"' || c == '\\'; };
    static const QByteArrayList escapes = [] {
        QByteArrayList all;
        for (char c = 0; c <= '\\'; ++c)
            all << string(QChar::fromLatin1(c)).mid(1).chopped(1).toUtf8();
        return all;
    }();
    json.reserve(json.size() + text.size() * 17 / 16);
    json += '"';
    for (const char* at = text.begin(); at != text.end();) {
        const char* stop = std::find_if(at, text.end(), needsEscape);
        json.append(at, stop - at);
        if (stop != text.end())
            json += escapes[*stop++];
        at = stop;
    }
    json += '"';
}

QString value(const Value& value)
{
    const auto* text = std::get_if<QString>(&value);
    return text ? string(*text) : typedText(value);
}

QString complex(const Complex& number)
{
    return isFinite(number) ? array({exactText(number.real()), exactText(number.imag())}) : "null";
}

QString member(const QString& key, const QString& json)
{
    return string(key) + ": " + json;
}

QStringList members(const QJsonObject& object)
{
    QStringList list;
    for (auto entry = object.begin(); entry != object.end(); ++entry)
        list << member(entry.key(), compact(entry.value()));
    return list;
}

QString object(const QStringList& members)
{
    return u'{' + members.join(", ") + u'}';
}

QString array(const QStringList& items)
{
    return u'[' + items.join(", ") + u']';
}

QString lines(const QStringList& items, const char* brackets)
{
    return items.isEmpty() ? QString(brackets) : QString(brackets).insert(1, "\n    " + items.join(",\n    ") + "\n  ");
}

QByteArray document(const QStringList& members)
{
    return ("{\n  " + members.join(",\n  ") + "\n}\n").toUtf8();
}

} // namespace scatterflow::json
