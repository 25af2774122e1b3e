#include "ui/look/theme.h"

#include <QApplication>
#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusVariant>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>
#include <QToolTip>

#include <array>

namespace scatterflow {
namespace {

const Theme& darkTheme()
{
    static const Theme dark{true,     0x1c1f24, 0xe8eaed, 0xa6adb7, 0x444b55, 0x262f3b,
                            0x25322c, 0x33302a, 0x6cb2f5, 0xff7b72, 0xe3b341, 0x56d39b};
    return dark;
}

const Theme*& current()
{
    static const Theme* chosen = &lightTheme();
    return chosen;
}

/// Qt 6.4 does not tell the desktop's colour scheme, so it is asked of the desktop's settings portal.
bool portalPrefersDark()
{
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

QColor Theme::series(std::size_t index) const
{
    constexpr std::array<QRgb, 9> onLight{0xd55e00, 0x0072b2, 0x008a64, 0xb0558a, 0x5b3fb0,
                                          0x8a8400, 0x2f97cf, 0x555555, 0x882255};
    constexpr std::array<QRgb, 9> onDark{0xff8f45, 0x56b4e9, 0x2fcf9f, 0xe89bc4, 0xb39dfa,
                                         0xf0e442, 0xa5dcf7, 0xbbbbbb, 0xf0708f};
    return (dark ? onDark : onLight).at(index % onLight.size());
}

QColor Theme::colourOf(std::size_t row, std::size_t column) const
{
    const std::size_t port = std::max(row, column);
    if (port < 2)
        return series(row + 2 * column);
    // A third port's five entries have a colour each; beyond that the colours repeat.
    return series(4 + ((row == port ? column : port + 1 + row) + 3 * (port - 2)) % 5);
}

const Theme& lightTheme()
{
    static const Theme light{false,    0xffffff, 0x1d232b, 0x5d6672, 0xcfd4db, 0xeef4fb,
                             0xeef7f0, 0xfaf5ea, 0x1f6fc5, 0xc62828, 0x9a6700, 0x1a7f4b};
    return light;
}

const Theme& theme()
{
    return *current();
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
    const bool dark = choice == ThemeChoice::System ? startedDark || portalPrefersDark() : choice == ThemeChoice::Dark;
    current() = dark ? &darkTheme() : &lightTheme();
    QApplication::setStyle(new OutlinedFusion);
    QApplication::setPalette(paletteOf(theme()));
    QToolTip::setPalette(paletteOf(theme()));
}

QColor withAlpha(QColor colour, double alpha)
{
    colour.setAlphaF(static_cast<float>(alpha));
    return colour;
}

} // namespace scatterflow
