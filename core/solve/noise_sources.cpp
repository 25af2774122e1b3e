#include "core/solve/noise_sources.h"

#include "core/blocks/block_noise.h"
#include "core/tr.h"
#include "core/values/excerpt.h"
#include "core/values/format.h"
#include "core/values/passivity.h"

#include <array>
#include <span>

namespace scatterflow {
namespace {

using Entries = std::vector<Complex>;

/// M·Mᴴ
std::vector<Term> squared(const std::vector<Term>& m, std::size_t pins)
{
    std::map<TermId, Term> conjugates;
    for (const Term& entry : m) {
        if (!conjugates.contains(entry.id()))
            conjugates.emplace(entry.id(), conj(entry));
    }
    std::vector<Term> product;
    for (std::size_t entry = 0; entry < m.size(); ++entry) {
        const std::size_t row = entry / pins;
        const std::size_t column = entry % pins;
        Term sum = row > column ? conj(product[column * pins + row]) : Term(m.front().tape(), Tape::zero);
        for (std::size_t k = 0; k < pins && row <= column; ++k)
            sum = sum + m[row * pins + k] * conjugates.at(m[column * pins + k].id());
        product.push_back(sum);
    }
    return product;
}

/// 1 − S·Sᴴ. For a de-embedded block it is negative, and just cancels the noise of its original.
std::vector<Term> lossOf(const std::vector<Term>& s, std::size_t pins)
{
    std::vector<Term> loss = squared(s, pins);
    for (std::size_t entry = 0; entry < loss.size(); ++entry)
        loss[entry] = (entry % (pins + 1) == 0 ? 1.0L : 0.0L) - loss[entry];
    return loss;
}

/// The inverse of a passive network gives out at least the power that it takes in, but for an error of measurement.
bool undoesGain(const Netlist& netlist, const BlockModel& model)
{
    constexpr double measuringError = 0.1;
    const std::size_t pins = model.references.size();
    const Excerpt entries(netlist.tape, model.s);
    return std::ranges::any_of(std::array{0.0, 0.23, 0.54, 0.81, 1.0}, [&](double share) {
        const std::vector<Precise> values = entries.at(netlist.ordinaryFrequency(share));
        const Entries s(values.begin(), values.end());
        const Entries root = rootOfLoss(s, pins);
        const auto isLarge = [](const Complex& entry) { return std::norm(entry) > measuringError; };
        return std::ranges::all_of(s, isFinite<double>) && std::ranges::any_of(root, isLarge);
    });
}

/// (C + √C²)/2 of one or two rows, which is C without its negative modes.
std::vector<Term> withoutGain(std::vector<Term> c)
{
    if (c.size() == 1)
        return {(c[0] + call(Function::Abs, c[0])) * 0.5L};
    const std::vector<Term> square = squared(c, 2);
    const Term determinant = call(Function::Abs, c[0] * c[3] - c[1] * c[2]);
    const Term scale = inverse(sqrt(real(square[0] + square[3]) + 2.0L * determinant + 1e-40L));
    for (std::size_t entry = 0; entry < c.size(); ++entry)
        c[entry] = (c[entry] + (entry % 3 == 0 ? square[entry] + determinant : square[entry]) * scale) * 0.5L;
    return c;
}

class Sources {
public:
    Sources(Netlist& netlist, Problems& problems)
        : m_netlist(netlist), m_tape(netlist.tape), m_problems(problems), m_data(netlist.flatCount()),
          m_tuned(m_tape.size())
    {
        for (const double share : {0.0, 0.23, 0.54, 0.81, 1.0})
            m_probes.push_back(m_tape.evaluate(netlist.ordinaryFrequency(share)));
        // A calibration's tables are raw readings, and say nothing of its losses.
        for (const BlockTable& table : netlist.tables)
            m_data[table.block] = netlist.modelAt(table.block)->terms.empty() ? table.data : nullptr;
        for (TermId id = 0; id < m_tape.size(); ++id) {
            const Operation& operation = m_tape[id];
            m_tuned[id] = operation.op == Op::Symbol ||
                          (hasOperands(operation.op) && (m_tuned[operation.a] || m_tuned[operation.b]));
        }
    }

    std::vector<TermId> of(std::size_t block, const BlockModel& model)
    {
        if (!model.noise.empty() && m_data[block])
            checkRows(block, *m_data[block]);
        if (!model.noise.empty() || model.portNumber > 0 || model.isUnfolded || model.temperature == Tape::zero)
            return model.noise;
        if (!model.undone.empty())
            return warmed(lossOf(termsOf(model), model.references.size()), model);
        const Losses losses = lossesOf(block, model);
        const bool isTuned = std::ranges::any_of(model.s, [&](TermId entry) { return m_tuned[entry]; });
        if (losses.largest < rounding && !isTuned && !m_data[block])
            return {};
        const std::vector<Term> loss = lossTerms(block, model, losses.least);
        if (loss.empty() && m_tape.valueIfFixed(model.temperature) != Precise(0))
            warn(block, Tr::tr("it is active and has no noise data, so it counts as noiseless; give it noise data, or "
                               "the temperature 0"));
        return warmed(loss, model);
    }

private:
    static constexpr double rounding = 1e-14;

    struct Losses {
        double least = 1;   ///< The lowest result of leastLossOf()
        double largest = 0; ///< Of any entry
    };

    [[nodiscard]] std::vector<Term> termsOf(const BlockModel& model) const
    {
        std::vector<Term> s;
        for (const TermId entry : model.s)
            s.emplace_back(m_tape, entry);
        return s;
    }

    [[nodiscard]] std::vector<TermId> warmed(const std::vector<Term>& loss, const BlockModel& model) const
    {
        const Term warmth = Term(m_tape, model.temperature) / standardTemperature;
        std::vector<TermId> noise;
        noise.reserve(loss.size());
        for (const Term& entry : loss)
            noise.push_back((entry * warmth).id());
        return noise;
    }

    void warn(std::size_t block, const QString& cause)
    {
        m_problems.push_back({Problem::Severity::Warning, {m_netlist.pathOf(block)}, {}, cause});
    }

    void checkRows(std::size_t block, const NetworkData& data)
    {
        const FrequencyRange& sweep = m_netlist.sweep;
        const std::vector<double>& f = data.noiseColumns[1]->frequencies;
        const auto matters = [&](double frequency) {
            const auto row = std::ranges::lower_bound(f, frequency);
            return (row == f.begin() ? frequency : row[-1]) <= sweep.stop &&
                   (row + 1 == f.end() ? frequency : row[1]) >= sweep.start;
        };
        for (const auto& [frequency, figure, reflection, resistance] : data.noise) {
            if (const auto fault = faultInNoise(figure, reflection, resistance / data.references.front());
                fault && matters(frequency)) {
                warn(block,
                     Tr::tr("its noise data at %1 are impossible: %2").arg(formatEngineering(frequency, "Hz"), *fault));
                break;
            }
        }
        const std::vector<std::size_t>& sparse = data.noiseColumns[1]->sparse;
        const auto gap =
            std::ranges::find_if(sparse, [&](std::size_t row) { return sweep.hasPointBetween(f[row], f[row + 1]); });
        if (gap != sparse.end())
            warn(block, Tr::tr("its noise data are too sparse to interpolate safely from %1 to %2")
                            .arg(formatEngineering(f[*gap], "Hz", 6), formatEngineering(f[*gap + 1], "Hz", 6)));
    }

    /// At some frequencies of the sweep, and at some more of a block's data.
    [[nodiscard]] Losses lossesOf(std::size_t block, const BlockModel& model) const
    {
        constexpr std::size_t mostListed = 64;
        Losses losses;
        bool judged = false;
        const auto add = [&](std::span<const Complex> s, std::size_t pins) {
            if (!std::ranges::all_of(s, isFinite<double>))
                return;
            judged = true;
            for (const Complex& entry : lossMatrixOf(s, pins))
                losses.largest = std::max(losses.largest, std::abs(entry.real()) + std::abs(entry.imag()));
            losses.least = std::min(losses.least, losses.largest < rounding ? 0 : leastLossOf(s, pins));
        };
        Entries s(model.s.size());
        for (const std::vector<Precise>& values : m_probes) {
            std::ranges::transform(model.s, s.begin(), [&](TermId entry) { return Complex(values[entry]); });
            add(s, model.references.size());
        }
        const NetworkData* data = m_data[block];
        const std::size_t listed = data ? data->frequencies.size() : 0;
        for (std::size_t point = 0; point < listed; point += listed / mostListed + 1) {
            if (data->frequencies[point] >= m_netlist.sweep.start && data->frequencies[point] <= m_netlist.sweep.stop)
                add(std::span(data->s).subspan(point * data->entries(), data->entries()), data->ports());
        }
        return judged ? losses : Losses{1, 1};
    }

    /// Empty for an active block. One that is a little active by the error of a measurement, or by the rounding of a
    /// typed matrix, counts as passive without the modes in which it amplifies.
    std::vector<Term> lossTerms(std::size_t block, const BlockModel& model, double least)
    {
        constexpr double measuringError = 0.1;
        constexpr double typingError = 2e-3;
        const NetworkData* data = m_data[block];
        const std::size_t pins = model.references.size();
        const bool isFixed = std::ranges::all_of(model.s, [&](TermId entry) { return m_tape.isConstant(entry); });
        const bool isMeasured = data != nullptr || !model.terms.empty();
        const double typed = model.impedance || (!isFixed && pins > 2) ? 1e-9 : typingError;
        if (least < -(isMeasured ? measuringError : typed))
            return {};
        const std::vector<Term> s = termsOf(model);
        const bool mayAmplify = least < (isMeasured ? measuringError : -rounding);
        if (mayAmplify && pins > 2 && (isFixed || (data && data->ports() == pins)))
            return squared(rootTerms(s, data, pins), pins);
        const std::vector<Term> loss = lossOf(s, pins);
        return pins <= 2 && (data || mayAmplify) ? withoutGain(loss) : loss;
    }

    /// Between a table's points it is the root that is interpolated, whose square cannot be negative.
    std::vector<Term> rootTerms(std::vector<Term> s, const NetworkData* data, std::size_t pins)
    {
        if (!data) {
            Entries values(s.size());
            std::ranges::transform(s, values.begin(), [](Term entry) { return Complex(entry.value()); });
            std::ranges::transform(rootOfLoss(values, pins), s.begin(),
                                   [&](const Complex& entry) { return Term(m_tape, m_tape.constant(entry)); });
            return s;
        }
        const auto roots = std::make_shared<NetworkData>();
        roots->references = data->references;
        roots->frequencies = data->frequencies;
        for (std::size_t first = 0; first < data->s.size(); first += s.size())
            std::ranges::copy(rootOfLoss(std::span(data->s).subspan(first, s.size()), pins),
                              std::back_inserter(roots->s));
        roots->survey();
        for (std::size_t entry = 0; entry < s.size(); ++entry)
            s[entry] = {m_tape, m_tape.sample(roots, entry)};
        return s;
    }

    const Netlist& m_netlist;
    Tape& m_tape;
    Problems& m_problems;
    std::vector<const NetworkData*> m_data; ///< By block
    std::vector<bool> m_tuned;              ///< By term
    std::vector<std::vector<Precise>> m_probes;
};

} // namespace

void requireKnownNoise(const Netlist& netlist)
{
    for (std::size_t block = 0; block < netlist.flatCount(); ++block) {
        if (const BlockModel* model = netlist.modelAt(block); model && !model->undone.empty() && model->noise.empty() &&
                                                              model->temperature != Tape::zero &&
                                                              undoesGain(netlist, *model))
            throw InputError(Tr::tr("%1 is de-embedded, but its original is active and has no noise data, so its noise "
                                    "cannot be taken away")
                                 .arg(netlist.pathOf(block)));
    }
}

std::vector<std::vector<TermId>> noiseSourcesOf(Netlist& netlist, Problems& problems)
{
    requireKnownNoise(netlist);
    Sources sources(netlist, problems);
    std::vector<std::vector<TermId>> all;
    for (std::size_t block = 0; block < netlist.flatCount(); ++block) {
        const BlockModel* model = netlist.modelAt(block);
        all.push_back(model ? sources.of(block, *model) : std::vector<TermId>());
    }
    return all;
}

} // namespace scatterflow
