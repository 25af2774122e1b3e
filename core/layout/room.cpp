#include "core/layout/room.h"

namespace scatterflow {

std::vector<Box> captionRoomOf(const Block& block)
{
    const Box body = bodyOf(block);
    if (isUpright(block)) {
        constexpr int halfHeight = 4;
        const int middle = (body.top + body.bottom) / 2;
        return {{body.right, middle - halfHeight, body.right + captionWidth, middle + halfHeight}};
    }
    // A caption is wider than a one-port or a two-port.
    const Box wide = widened(body, body.right - body.left <= 8 ? 2 : 0, 0);
    return {{wide.left, body.top - captionHeight, wide.right, body.top},
            {wide.left, body.bottom, wide.right, body.bottom + captionHeight}};
}

Box roomOf(const Block& block)
{
    // The ground of an upright symbol sticks out to the left.
    Box room = widened(bodyOf(block), isUpright(block) ? 2 : 0, 0);
    for (const Box& caption : captionRoomOf(block))
        room = room.united(caption);
    return room;
}

Box roomOf(const Note& note)
{
    constexpr double lettersPerStep = 1.8;
    constexpr double stepsPerLine = 1.1;
    double lines = 0;
    for (const QString& paragraph : note.text.split(u'\n'))
        lines += std::max(
            1.0, std::ceil(static_cast<double>(paragraph.size()) / lettersPerStep / std::max(note.width - 2, 1)));
    return Box::between(note.at, note.at + QPoint(note.width, static_cast<int>(std::ceil(stepsPerLine * lines + 1))));
}

} // namespace scatterflow
