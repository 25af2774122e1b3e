#include "core/solve/lanes.h"

// The lanes keep vectors in structs, so those of no fixed size are left out. Arm processors with SVE have NEON too.
#ifndef HWY_DISABLED_TARGETS
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#endif

#include <hwy/aligned_allocator.h>

#include <array>

#if defined(__SSE2__)
#include <xmmintrin.h>
#endif

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/solve/lanes.cpp"
#include <hwy/foreach_target.h>

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace scatterflow::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<double, 8>;
using Vector = hn::Vec<Tag>;
constexpr Tag tag;
constexpr std::size_t width = hn::MaxLanes(tag);

struct Lanes {
    Vector re;
    Vector im;
};

HWY_INLINE Vector all(double value)
{
    return hn::Set(tag, value);
}

HWY_INLINE Lanes product(const Lanes& a, const Lanes& b)
{
    return {hn::NegMulAdd(a.im, b.im, hn::Mul(a.re, b.re)), hn::MulAdd(a.im, b.re, hn::Mul(a.re, b.im))};
}

HWY_INLINE Lanes productPlus(const Lanes& a, const Lanes& b, const Lanes& c)
{
    return {hn::NegMulAdd(a.im, b.im, hn::MulAdd(a.re, b.re, c.re)),
            hn::MulAdd(a.im, b.re, hn::MulAdd(a.re, b.im, c.im))};
}

/// cos x + j·sin x. Highway's Sin and Cos would each reduce the angle, and hold only up to ±39,000 rad.
HWY_INLINE Lanes rotation(Vector x)
{
    // Half turns come off in two parts, the first so short that its multiples are exact.
    constexpr double halfTurnHigh = 3.1415927410125732421875;
    constexpr double halfTurnLow = -8.742278000372485661672e-8;
    const Vector halfTurns = hn::Round(hn::Mul(x, all(std::numbers::inv_pi)));
    const Vector rest = hn::NegMulAdd(halfTurns, all(halfTurnLow), hn::NegMulAdd(halfTurns, all(halfTurnHigh), x));
    const Vector odd = hn::Abs(hn::NegMulAdd(all(2), hn::Round(hn::Mul(halfTurns, all(0.5))), halfTurns));
    const Vector sign = hn::NegMulAdd(all(2), odd, all(1));

    // Within ±π/2, the Taylor series are exact to the last digit after these terms.
    static constexpr auto inverseFactorials = [] {
        std::array<double, 22> values{1};
        long double factorial = 1;
        for (std::size_t n = 1; n < values.size(); ++n)
            values.at(n) = static_cast<double>(1 / (factorial *= static_cast<long double>(n)));
        return values;
    }();
    const Vector square = hn::Mul(rest, rest);
    Vector cosine = hn::Zero(tag);
    Vector sine = hn::Zero(tag);
    HWY_UNROLL(11)
    for (std::size_t n = inverseFactorials.size(); n > 0; n -= 2) {
        cosine = hn::NegMulAdd(cosine, square, all(inverseFactorials[n - 2]));
        sine = hn::NegMulAdd(sine, square, all(inverseFactorials[n - 1]));
    }
    return {hn::Mul(cosine, sign), hn::Mul(sine, hn::Mul(rest, sign))};
}

/// A slot holds a batch of frequencies, as a vector of real parts, then one of imaginary parts, and so on.
struct Slot {
    double* data;
    HWY_INLINE Lanes operator()(std::size_t i) const
    {
        return {hn::Load(tag, data + 2 * i), hn::Load(tag, data + 2 * i + width)};
    }
    HWY_INLINE void set(std::size_t i, const Lanes& value) const
    {
        hn::Store(value.re, tag, data + 2 * i);
        hn::Store(value.im, tag, data + 2 * i + width);
    }
    [[nodiscard]] HWY_INLINE double* lane(std::size_t i) const { return data + 2 * (i - i % width) + i % width; }
};

struct Broadcast {
    Lanes value;
    HWY_INLINE Lanes operator()(std::size_t /*i*/) const { return value; }
};

template <std::size_t Batch>
class Machine {
public:
    explicit Machine(const Program& program)
        : m_program(program), m_memory(hwy::AllocateAligned<double>((program.slotCount + std::size_t{1}) * 2 * Batch)),
          m_frequencies(m_memory.get()), m_suspect(m_frequencies + Batch), m_slots(m_suspect + Batch)
    {
    }

    void run(std::span<const double> frequencies, const LaneOutput& output)
    {
        for (std::size_t first = 0; first < frequencies.size(); first += Batch) {
            const std::size_t count = std::min(Batch, frequencies.size() - first);
            for (std::size_t i = 0; i < Batch; ++i) {
                m_frequencies[i] = frequencies[first + std::min(i, count - 1)];
                m_suspect[i] = 0;
            }
            const View view{m_slots, m_program.constants.data()};
            for (const Instruction& instruction : m_program.instructions) {
                if (instruction.code == Code::Store)
                    store(view.slot(instruction.a), output.values + instruction.target * output.stride + first, count);
                else
                    execute(view, instruction);
            }
            for (std::size_t i = 0; i < count; ++i)
                output.suspect[first + i] = m_suspect[i] != 0 ? 1 : 0;
        }
    }

private:
    /// Copied to the stack, so that stores to the slots cannot be taken to change it.
    struct View {
        double* memory;
        const Complex* constants;
        [[nodiscard]] HWY_INLINE Slot slot(std::uint32_t index) const
        {
            return {memory + std::size_t{index} * 2 * Batch};
        }
        [[nodiscard]] HWY_INLINE Broadcast constant(std::uint32_t index) const
        {
            return {{all(constants[index].real()), all(constants[index].imag())}};
        }
    };

    HWY_INLINE void execute(const View& view, const Instruction& in)
    {
        const Slot to = view.slot(in.target);
        switch (in.code) {
        case Code::Frequency:
            for (std::size_t i = 0; i < Batch; i += width)
                to.set(i, {hn::Load(tag, m_frequencies + i), hn::Zero(tag)});
            break;
        case Code::Constant:
            add(to, Broadcast{{hn::Zero(tag), hn::Zero(tag)}}, view.constant(in.a));
            break;
        case Code::Add:
            add(to, view.slot(in.a), view.slot(in.b));
            break;
        case Code::AddConstant:
            add(to, view.slot(in.a), view.constant(in.b));
            break;
        case Code::Multiply:
            multiply(to, view.slot(in.a), view.slot(in.b));
            break;
        case Code::MultiplyAdd:
            multiplyAdd(to, view.slot(in.a), view.slot(in.b), view.slot(in.c));
            break;
        case Code::MultiplyAddConstant:
            multiplyAdd(to, view.slot(in.a), view.slot(in.b), view.constant(in.c));
            break;
        case Code::Scale:
            multiply(to, view.slot(in.a), view.constant(in.b));
            break;
        case Code::ScaleAdd:
            multiplyAdd(to, view.slot(in.a), view.constant(in.b), view.slot(in.c));
            break;
        case Code::ScaleAddConstant:
            multiplyAdd(to, view.slot(in.a), view.constant(in.b), view.constant(in.c));
            break;
        case Code::Inverse:
            invert<false>(to, view.slot(in.a), 1e-140, 1e140);
            break;
        case Code::LoopFactor:
            invert<true>(to, view.slot(in.a), smallestSafePivot, largestSafePivot);
            break;
        case Code::Exp:
            exponential(to, view.slot(in.a));
            break;
        case Code::Function:
            call(to, static_cast<Function>(in.c), view.slot(in.a), view.slot(in.b));
            break;
        case Code::Sample:
        case Code::Slope:
            sample(to, *m_program.tables[in.a], in.b, in.code == Code::Slope);
            break;
        case Code::Store:
            break;
        }
    }

    template <typename A, typename B>
    static HWY_INLINE void add(Slot to, A a, B b)
    {
        HWY_UNROLL(8)
        for (std::size_t i = 0; i < Batch; i += width)
            to.set(i, {hn::Add(a(i).re, b(i).re), hn::Add(a(i).im, b(i).im)});
    }

    template <typename B>
    static HWY_INLINE void multiply(Slot to, Slot a, B b)
    {
        HWY_UNROLL(8)
        for (std::size_t i = 0; i < Batch; i += width)
            to.set(i, product(a(i), b(i)));
    }

    template <typename B, typename C>
    static HWY_INLINE void multiplyAdd(Slot to, Slot a, B b, C c)
    {
        HWY_UNROLL(8)
        for (std::size_t i = 0; i < Batch; i += width)
            to.set(i, productPlus(a(i), b(i), c(i)));
    }

    /// Comparisons with NaN are false, so an undefined lane is never trusted.
    HWY_INLINE void trustOnly(hn::Mask<Tag> trusted, std::size_t i)
    {
        if (HWY_UNLIKELY(!hn::AllTrue(tag, trusted)))
            hn::Store(hn::IfThenElse(trusted, hn::Load(tag, m_suspect + i), all(1)), tag, m_suspect + i);
    }

    template <bool OfPivot>
    HWY_INLINE void invert(Slot to, Slot a, double smallest, double largest)
    {
        for (std::size_t i = 0; i < Batch; i += width) {
            const Vector re = OfPivot ? hn::Sub(all(1), a(i).re) : a(i).re;
            const Vector conjugate = OfPivot ? a(i).im : hn::Neg(a(i).im);
            const Vector norm = hn::MulAdd(re, re, hn::Mul(conjugate, conjugate));
            trustOnly(hn::And(hn::Gt(norm, all(smallest * smallest)), hn::Lt(norm, all(largest * largest))), i);
            const Vector scale = hn::Div(all(1), norm);
            to.set(i, {hn::Mul(re, scale), hn::Mul(conjugate, scale)});
        }
    }

    HWY_NOINLINE void exponential(Slot to, Slot a)
    {
        // Beyond this a double no longer holds the phase to ten digits.
        constexpr double largestPhase = 2e6;
        Vector level = hn::Zero(tag);
        Vector size = all(1);
        for (std::size_t i = 0; i < Batch; i += width) {
            const Lanes z = a(i);
            trustOnly(hn::And(hn::Lt(z.re, all(700)), hn::Lt(hn::Abs(z.im), all(largestPhase))), i);
            // A line's loss is mostly the same at every frequency.
            if (!hn::AllTrue(tag, hn::Eq(z.re, level))) {
                level = z.re;
                size = hn::Exp(tag, hn::Max(level, all(-800)));
            }
            const Lanes turn = rotation(z.im);
            to.set(i, {hn::Mul(size, turn.re), hn::Mul(size, turn.im)});
        }
    }

    HWY_NOINLINE void call(Slot to, Function function, Slot a, Slot b)
    {
        for (std::size_t i = 0; i < Batch; ++i) {
            const Complex value(
                applyFunction(function, {a.lane(i)[0], a.lane(i)[width]}, {b.lane(i)[0], b.lane(i)[width]}));
            to.lane(i)[0] = value.real();
            to.lane(i)[width] = value.imag();
            if (!isFinite(value))
                m_suspect[i] = 1;
        }
    }

    HWY_NOINLINE void sample(Slot to, const NetworkData& table, std::size_t entry, bool slope)
    {
        for (std::size_t i = 0; i < Batch; ++i) {
            const Complex value = slope ? table.slopeAt(m_frequencies[i], entry) : table.at(m_frequencies[i], entry);
            to.lane(i)[0] = value.real();
            to.lane(i)[width] = value.imag();
        }
    }

    HWY_INLINE void store(Slot from, Complex* values, std::size_t count)
    {
        for (std::size_t i = 0; i < count; i += width) {
            const Lanes z = from(i);
            trustOnly(hn::Lt(hn::Add(hn::Abs(z.re), hn::Abs(z.im)), all(1e300)), i);
            if (i + width <= count) {
                hn::StoreInterleaved2(z.re, z.im, tag, reinterpret_cast<double*>(values + i));
                continue;
            }
            for (std::size_t k = i; k < count; ++k)
                values[k] = {from.lane(k)[0], from.lane(k)[width]};
        }
    }

    const Program& m_program;
    hwy::AlignedFreeUniquePtr<double[]> m_memory; // NOLINT(modernize-avoid-c-arrays): Highway's own type
    double* m_frequencies;
    double* m_suspect;
    double* m_slots;
};

} // namespace

void runBatches(const Program& program, std::span<const double> frequencies, const LaneOutput& output)
{
    const std::size_t batch = batchSize(program);
    if (batch == 64)
        Machine<64>(program).run(frequencies, output);
    else if (batch == 32)
        Machine<32>(program).run(frequencies, output);
    else if (batch == 16)
        Machine<16>(program).run(frequencies, output);
    else
        Machine<8>(program).run(frequencies, output);
}

const char* targetName()
{
    return hwy::TargetName(HWY_TARGET);
}

} // namespace scatterflow::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace scatterflow {
namespace {

/// Deep in a stopband, gains underflow, and denormal numbers would slow every operation on them.
class FlushDenormals {
public:
#if defined(__SSE2__)
    FlushDenormals()
    {
        _mm_setcsr(m_saved | 0x8040U);
    }
    ~FlushDenormals()
    {
        _mm_setcsr(m_saved);
    }
    Q_DISABLE_COPY_MOVE(FlushDenormals)

private:
    unsigned m_saved = _mm_getcsr();
#endif
};

} // namespace

HWY_EXPORT(runBatches);
HWY_EXPORT(targetName);

std::size_t batchSize(const Program& program)
{
    constexpr std::size_t cacheBytes = std::size_t{1} << 20U;
    std::size_t batch = program.slotCount <= 24 ? 64 : 32;
    while (batch > 8 && batch * program.slotCount * sizeof(Complex) > cacheBytes)
        batch /= 2;
    return batch;
}

void runOnLanes(const Program& program, std::span<const double> frequencies, const LaneOutput& output)
{
    [[maybe_unused]] const FlushDenormals flush;
    HWY_DYNAMIC_DISPATCH(runBatches)(program, frequencies, output);
}

const char* laneTargetName()
{
    return HWY_DYNAMIC_DISPATCH(targetName)();
}

} // namespace scatterflow
#endif
