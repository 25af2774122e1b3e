#include "ui/look/theme.h"

#include <QApplication>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleHints>
#include <QStyleOption>
#include <QToolTip>

#ifdef SCATTERFLOW_DBUS
#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusVariant>
#endif

namespace scatterflow {
namespace {

const Theme* chosenTheme = nullptr;

/// Qt 6.4 does not tell the desktop's colour scheme, so it is also asked of the desktop's settings portal.
bool desktopPrefersDark()
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    if (QApplication::styleHints()->colorScheme() == Qt::ColorScheme::Dark)
        return true;
#endif
#ifdef SCATTERFLOW_DBUS
    if (!qEnvironmentVariableIsSet("DBUS_SESSION_BUS_ADDRESS"))
        return false;
    QDBusMessage call = QDBusMessage::createMethodCall(
        "org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop", "org.freedesktop.portal.Settings", "Read");
    call.setAutoStartService(false);
    QVariant answer = QDBusConnection::sessionBus()
                          .call(call << "org.freedesktop.appearance"
                                     << "color-scheme",
                                QDBus::Block, 200)
                          .arguments()
                          .value(0);
    while (answer.metaType() == QMetaType::fromType<QDBusVariant>())
        answer = answer.value<QDBusVariant>().variant();
    return answer.toUInt() == 1;
#else
    return false;
#endif
}

/// Fusion draws outlines darker than the window, which on a dark one leaves check boxes and menus without any.
class OutlinedFusion : public QProxyStyle {
public:
    OutlinedFusion() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (!theme().dark || (element != PE_IndicatorCheckBox && element != PE_PanelMenu))
            return;
        painter->save();
        painter->setPen(element == PE_PanelMenu ? theme().rule : theme().faint);
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
};

QPalette paletteOf(const Theme& colours)
{
    const QColor window = colours.dark ? 0x292d33 : 0xf3f4f6;
    QPalette palette(colours.dark ? QColor(0x383d45) : QColor(0xf6f7f8), window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.ink);
        palette.setColor(QPalette::Disabled, role, colours.dark ? 0x767d87 : 0x9aa0a8);
    }
    palette.setColor(QPalette::Base, colours.paper);
    palette.setColor(QPalette::AlternateBase, window);
    palette.setColor(QPalette::ToolTipBase, colours.paper);
    palette.setColor(QPalette::PlaceholderText, colours.faint);
    palette.setColor(QPalette::Highlight, colours.dark ? 0x2f6fb0 : colours.accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, colours.accent);
    return palette;
}

} // namespace

const Theme& theme()
{
    return chosenTheme ? *chosenTheme : lightTheme();
}

ThemeChoice themeChoice()
{
    return static_cast<ThemeChoice>(std::clamp(QSettings().value("theme").toInt(), 0, 2));
}

void chooseTheme(ThemeChoice choice)
{
    static const bool startedDark = QApplication::palette().window().color().lightness() < 128 ||
                                    qEnvironmentVariable("GTK_THEME").endsWith(":dark");
    if (choice != themeChoice())
        QSettings().setValue("theme", static_cast<int>(choice));
    const bool dark = choice == ThemeChoice::System ? startedDark || desktopPrefersDark() : choice == ThemeChoice::Dark;
    chosenTheme = dark ? &darkTheme() : &lightTheme();
    QApplication::setStyle(new OutlinedFusion);
    QApplication::setPalette(paletteOf(theme()));
    QToolTip::setPalette(paletteOf(theme()));
}

} // namespace scatterflow
