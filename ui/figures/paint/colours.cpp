#include "ui/figures/paint/colours.h"

#include <array>

namespace scatterflow {

QColor Theme::series(std::size_t index) const
{
    constexpr std::array<QRgb, seriesCount> onLight{0xd55e00, 0x0072b2, 0x008a64, 0xb0558a, 0x5b3fb0,
                                                    0x8a8400, 0x2f97cf, 0x555555, 0x882255};
    constexpr std::array<QRgb, seriesCount> onDark{0xff8f45, 0x56b4e9, 0x2fcf9f, 0xe89bc4, 0xb39dfa,
                                                   0xf0e442, 0xa5dcf7, 0xbbbbbb, 0xf0708f};
    const QColor colour = (dark ? onDark : onLight).at(index % seriesCount);
    return monochrome ? ink : colour;
}

std::size_t Theme::seriesOf(std::size_t row, std::size_t column)
{
    const std::size_t port = std::max(row, column);
    if (port < 2)
        return row + 2 * column;
    // A third port's five entries have a colour each; beyond that the colours repeat.
    return 4 + ((row == port ? column : port + 1 + row) + 3 * (port - 2)) % 5;
}

const Theme& lightTheme()
{
    static const Theme light{false,    0xffffff, 0x1d232b, 0x5d6672, 0xcfd4db, 0xeef4fb,
                             0xeef7f0, 0xfaf5ea, 0x1f6fc5, 0xc62828, 0x9a6700, 0x1a7f4b};
    return light;
}

const Theme& darkTheme()
{
    static const Theme dark{true,     0x1c1f24, 0xe8eaed, 0xa6adb7, 0x444b55, 0x262f3b,
                            0x25322c, 0x33302a, 0x6cb2f5, 0xff7b72, 0xe3b341, 0x56d39b};
    return dark;
}

const Theme& monochromeTheme()
{
    static const Theme plain{false,    0xffffff,  Qt::black, 0x404040,  0xb4b4b4, 0xf5f5f5, 0xffffff,
                             0xebebeb, Qt::black, Qt::black, Qt::black, 0x404040, true};
    return plain;
}

QColor withAlpha(QColor colour, double alpha)
{
    colour.setAlphaF(static_cast<float>(alpha));
    return colour;
}

} // namespace scatterflow
