#include "core/solve/lanes.h"

#include "core/values/data_arc.h"

// The lanes keep vectors in structs, so those of no fixed size are left out. Arm processors with SVE have NEON too.
#ifndef HWY_DISABLED_TARGETS
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#endif

#include <hwy/aligned_allocator.h>

#if defined(__SSE2__)
#include <xmmintrin.h>
#endif

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/solve/lanes.cpp"
#include <hwy/foreach_target.h>

#include "core/solve/lane_functions-inl.h"

HWY_BEFORE_NAMESPACE();
namespace scatterflow::HWY_NAMESPACE {
namespace {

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

/// An operand that is the product of two others.
template <typename B>
struct Times {
    Slot a;
    B b;
    HWY_INLINE Lanes operator()(std::size_t i) const { return product(a(i), b(i)); }
};

struct Weighted {
    Slot a;
    Vector weight;
    HWY_INLINE Lanes operator()(std::size_t i) const { return scaled(a(i), weight); }
};

/// A batch of frequencies, with the steps on it that are too long to gain from knowing its size in advance.
struct Points {
    std::size_t size;
    double* frequencies;
    double* suspect;

    HWY_INLINE void trustOnly(Mask trusted, std::size_t i) const
    {
        if (HWY_UNLIKELY(!hn::AllTrue(tag, trusted)))
            hn::Store(hn::IfThenElse(trusted, hn::Load(tag, suspect + i), all(1)), tag, suspect + i);
    }
};

HWY_NOINLINE void exponential(Points points, Slot to, Slot a)
{
    Vector level = hn::Zero(tag);
    Vector size = all(1);
    for (std::size_t i = 0; i < points.size; i += width) {
        const Lanes z = a(i);
        points.trustOnly(isSafeExponent(z), i);
        // A line's loss is mostly the same at every frequency.
        if (!hn::AllTrue(tag, hn::Eq(z.re, level))) {
            level = z.re;
            size = hn::Exp(tag, hn::Max(level, all(-800)));
        }
        to.set(i, polar(size, z.im));
    }
}

HWY_NOINLINE void call(Points points, Slot to, Function function, Slot a, Slot b)
{
    for (std::size_t i = 0; i < points.size; i += width) {
        const Checked result = applyOnLanes(function, a(i), b(i));
        points.trustOnly(result.trusted, i);
        to.set(i, result.value);
    }
}

/// A DataArc for each lane.
struct Arcs {
    Vector share;
    Lanes from;
    Lanes step;
    Vector turn;
};

HWY_INLINE Arcs arcsAt(Vector frequency, const DataArc& arc)
{
    return {hn::Mul(hn::Sub(frequency, all(arc.origin)), all(arc.perHertz)), all(arc.from), all(arc.step),
            all(arc.turn)};
}

HWY_INLINE Mask isOn(Vector frequency, const DataArc& arc)
{
    return hn::And(hn::Ge(frequency, all(arc.start)), hn::Le(frequency, all(arc.stop)));
}

/// An entry of sampled data, or its slope.
struct Sampled {
    const NetworkData& table;
    std::size_t entry;
    DataArc (*findArc)(const NetworkData&, std::size_t, double);
};

/// `arc` is the one that this instruction used last. A sweep mostly stays on it for many frequencies.
HWY_NOINLINE void sample(Points points, Slot to, DataArc& arc, const Sampled& data)
{
    for (std::size_t i = 0; i < points.size; i += width) {
        const Vector frequency = hn::Load(tag, points.frequencies + i);
        Arcs arcs = arcsAt(frequency, arc);
        const bool staysOnArc = hn::AllTrue(tag, isOn(frequency, arc));
        for (std::size_t lane = i; !staysOnArc && lane < i + width; ++lane) {
            if (arc.holds(points.frequencies[lane]))
                continue;
            arc = data.findArc(data.table, data.entry, points.frequencies[lane]);
            const Arcs next = arcsAt(frequency, arc);
            const Mask on = isOn(frequency, arc);
            arcs = {hn::IfThenElse(on, next.share, arcs.share), choose(on, next.from, arcs.from),
                    choose(on, next.step, arcs.step), hn::IfThenElse(on, next.turn, arcs.turn)};
        }
        const Lanes straight{hn::MulAdd(arcs.share, arcs.step.re, arcs.from.re),
                             hn::MulAdd(arcs.share, arcs.step.im, arcs.from.im)};
        to.set(i, product(straight, rotation(hn::Mul(arcs.share, arcs.turn))));
    }
}

HWY_NOINLINE void store(Points points, Slot from, Complex* values, std::size_t count)
{
    for (std::size_t i = 0; i < count; i += width) {
        const Lanes z = from(i);
        points.trustOnly(isInRange(z), i);
        if (i + width <= count) {
            hn::StoreInterleaved2(z.re, z.im, tag, reinterpret_cast<double*>(values + i));
            continue;
        }
        for (std::size_t k = i; k < count; ++k)
            values[k] = {from.lane(k)[0], from.lane(k)[width]};
    }
}

/// The lanes beyond `count` repeat the last value.
HWY_NOINLINE void load(Points points, Slot to, const Complex* values, std::size_t count)
{
    for (std::size_t i = 0; i < points.size; i += width) {
        Lanes z = all(values[count - 1]);
        if (i + width <= count)
            hn::LoadInterleaved2(tag, reinterpret_cast<const double*>(values + i), z.re, z.im);
        to.set(i, z);
        for (std::size_t k = i; k < count && i + width > count; ++k) {
            to.lane(k)[0] = values[k].real();
            to.lane(k)[width] = values[k].imag();
        }
    }
}

template <std::size_t Batch>
class Machine {
public:
    explicit Machine(const Program& program)
        : m_program(program), m_memory(hwy::AllocateAligned<double>((program.slotCount + std::size_t{1}) * 2 * Batch)),
          m_points{Batch, m_memory.get(), m_memory.get() + Batch}, m_arcs(program.sampleCount)
    {
        if (!m_memory)
            throw std::bad_alloc();
    }

    void run(std::span<const double> frequencies, const LaneOutput& output, const LaneInput& input)
    {
        for (std::size_t first = 0; first < frequencies.size(); first += Batch) {
            const std::size_t count = std::min(Batch, frequencies.size() - first);
            for (std::size_t i = 0; i < Batch; ++i) {
                m_points.frequencies[i] = frequencies[first + std::min(i, count - 1)];
                m_points.suspect[i] = 0;
            }
            View view{m_memory.get() + 2 * Batch, m_program.constants.data(), m_program.weights.data()};
            for (const Instruction& instruction : m_program.instructions) {
                if (instruction.code == Code::Store)
                    store(m_points, view.slot(instruction.a),
                          output.values + instruction.target * output.stride + first, count);
                else if (instruction.code != Code::Input)
                    execute(view, instruction);
                else if (input.stride == 0)
                    load(m_points, view.slot(instruction.target), input.values + instruction.a, 1);
                else
                    load(m_points, view.slot(instruction.target), input.values + instruction.a * input.stride + first,
                         count);
            }
            for (std::size_t i = 0; i < count; ++i)
                output.suspect[first + i] = m_points.suspect[i] != 0 ? 1 : 0;
        }
    }

private:
    /// Copied to the stack, so that stores to the slots cannot be taken to change it.
    struct View {
        double* memory;
        const Complex* constants;
        const double* weights;
        HWY_INLINE Vector nextWeight() { return all(*weights++); }
        [[nodiscard]] HWY_INLINE Slot slot(std::uint32_t index) const
        {
            return {memory + std::size_t{index} * 2 * Batch};
        }
        [[nodiscard]] HWY_INLINE Broadcast constant(std::uint32_t index) const { return {all(constants[index])}; }
    };

    HWY_INLINE void execute(View& view, const Instruction& in)
    {
        Q_ASSERT(in.target < m_program.slotCount);
        const Slot to = view.slot(in.target);
        switch (in.code) {
        case Code::Frequency:
            for (std::size_t i = 0; i < Batch; i += width)
                to.set(i, {hn::Load(tag, m_points.frequencies + i), hn::Zero(tag)});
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
        case Code::WeightedMultiplyAdd:
            multiplyAdd(to, view.slot(in.a), Weighted{view.slot(in.b), view.nextWeight()}, view.slot(in.c));
            break;
        case Code::WeightedMultiplyAddConstant:
            multiplyAdd(to, view.slot(in.a), Weighted{view.slot(in.b), view.nextWeight()}, view.constant(in.c));
            break;
        case Code::Inverse:
            invert<false>(to, view.slot(in.a));
            break;
        case Code::LoopFactor:
            invert<true>(to, view.slot(in.a));
            break;
        case Code::ProductLoopFactor:
            invert<true>(to, Times<Slot>{view.slot(in.a), view.slot(in.b)});
            break;
        case Code::ScaleLoopFactor:
            invert<true>(to, Times<Broadcast>{view.slot(in.a), view.constant(in.b)});
            break;
        case Code::Exp:
            exponential(m_points, to, view.slot(in.a));
            break;
        case Code::Function:
            call(m_points, to, static_cast<Function>(in.c), view.slot(in.a), view.slot(in.b));
            break;
        case Code::Sample:
            sample(m_points, to, m_arcs[in.c], {*m_program.tables[in.a], in.b, arcAt});
            break;
        case Code::Slope:
            sample(m_points, to, m_arcs[in.c], {*m_program.tables[in.a], in.b, slopeArcAt});
            break;
        case Code::Store:
        case Code::Input:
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

    template <bool OfPivot, typename A>
    HWY_INLINE void invert(Slot to, A a) const
    {
        constexpr double smallest = OfPivot ? smallestSafePivot : 1e-140;
        constexpr double largest = OfPivot ? largestSafePivot : 1e140;
        const Points points = m_points;
        for (std::size_t i = 0; i < Batch; i += width) {
            const Lanes z = a(i);
            const Lanes conjugated = OfPivot ? Lanes{hn::Sub(all(1), z.re), z.im} : conjugate(z);
            const Vector norm = normOf(conjugated);
            points.trustOnly(isBetween(norm, smallest * smallest, largest * largest), i);
            to.set(i, scaled(conjugated, hn::Div(all(1), norm)));
        }
    }

    const Program& m_program;
    hwy::AlignedFreeUniquePtr<double[]> m_memory; // NOLINT(modernize-avoid-c-arrays): Highway's own type
    Points m_points;
    std::vector<DataArc> m_arcs;
};

} // namespace

void runBatches(const Program& program, std::span<const double> frequencies, const LaneOutput& output,
                const LaneInput& input)
{
    const std::size_t batch = batchSize(program);
    if (batch == 64)
        Machine<64>(program).run(frequencies, output, input);
    else if (batch == 32)
        Machine<32>(program).run(frequencies, output, input);
    else if (batch == 16)
        Machine<16>(program).run(frequencies, output, input);
    else
        Machine<8>(program).run(frequencies, output, input);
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
    std::size_t batch = 64;
    while (batch > 8 && batch * program.slotCount * sizeof(Complex) > cacheBytes)
        batch /= 2;
    return batch;
}

void runOnLanes(const Program& program, std::span<const double> frequencies, const LaneOutput& output,
                const LaneInput& input)
{
    [[maybe_unused]] const FlushDenormals flush;
    HWY_DYNAMIC_DISPATCH(runBatches)(program, frequencies, output, input);
}

const char* laneTargetName()
{
    return HWY_DYNAMIC_DISPATCH(targetName)();
}

} // namespace scatterflow
#endif
