#include "core/layout/geometry.h"

#include "core/blocks/registry.h"

namespace scatterflow {
namespace {

constexpr int pinPitch = 6;

/// The first of the places are on the left, top to bottom, and the rest on the right. A feed looks to the right.
int placesOnLeft(const Block& block, int pins)
{
    if (const BlockType* type = pins > 2 ? typeOf(block) : nullptr; type && type->placesOnLeft)
        return type->placesOnLeft.value_or(0);
    return pins == 1 && !isFeed(block) ? 1 : pins / 2;
}

QPoint halfSize(const Block& block, int pins)
{
    if (pins == 1)
        return {2, pinPitch / 2};
    const int onLeft = placesOnLeft(block, pins);
    return {pins <= 2 ? 4 : 6, std::max({1, onLeft, pins - onLeft}) * pinPitch / 2};
}

} // namespace

Box Box::between(QPoint a, QPoint b)
{
    return {std::min(a.x(), b.x()), std::min(a.y(), b.y()), std::max(a.x(), b.x()), std::max(a.y(), b.y())};
}

Box Box::united(const Box& other) const
{
    return {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
            std::max(bottom, other.bottom)};
}

bool Box::meets(const Box& other) const
{
    return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
}

QPoint oriented(const Block& block, QPoint offset)
{
    if (block.mirrored)
        offset.rx() = -offset.x();
    for (int turned = 0; turned < block.rotation.value_or(0); turned += 90)
        offset = {-offset.y(), offset.x()};
    return offset;
}

bool isUpright(const Block& block)
{
    return block.rotation.value_or(0) % 180 != 0;
}

Box bodyOf(const Block& block)
{
    const QPoint half = oriented(block, halfSize(block, static_cast<int>(pinCount(block))));
    return Box::between(block.at.value_or(QPoint()) - half, block.at.value_or(QPoint()) + half);
}

Box footprintOf(const Block& block)
{
    Box box = bodyOf(block);
    if (isUpright(block)) {
        box.right += 6;
    } else {
        box.top -= 2;
        box.bottom += 2;
    }
    return box;
}

PinPlace placeOfPin(const Block& block, std::size_t pin)
{
    const auto pins = static_cast<int>(pinCount(block));
    const int onLeft = placesOnLeft(block, pins);
    const BlockType* type = pins > 2 ? typeOf(block) : nullptr;
    const int place = type && pin < type->pinPlaces.size() ? type->pinPlaces[pin] : static_cast<int>(pin);
    const bool left = place < onLeft;
    const int index = place - (left ? 0 : onLeft);
    const int count = left ? onLeft : pins - onLeft;
    const int side = left ? -1 : 1;
    const QPoint offset(side * halfSize(block, pins).x(), (2 * index - count + 1) * pinPitch / 2);
    return {block.at.value_or(QPoint()) + oriented(block, offset), oriented(block, {side, 0})};
}

void face(Block& block, std::size_t pin, QPoint direction)
{
    block.rotation = direction.y() == 0 ? 0 : 90;
    block.mirrored = false;
    block.mirrored = placeOfPin(block, pin).outward != direction;
}

void putPinAt(Block& block, std::size_t pin, QPoint point)
{
    block.at = block.at.value_or(QPoint()) + point - placeOfPin(block, pin).at;
}

QPoint directionOf(QPoint offset)
{
    if (std::abs(offset.x()) >= std::abs(offset.y()))
        return {offset.x() < 0 ? -1 : 1, 0};
    return {0, offset.y() < 0 ? -1 : 1};
}

} // namespace scatterflow
