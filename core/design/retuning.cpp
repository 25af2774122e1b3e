#include "core/design/retuning.h"

#include "core/blocks/copper.h"
#include "core/blocks/registry.h"
#include "core/design/joints.h"
#include "core/design/margins.h"
#include "core/design/matrix_fit.h"
#include "core/design/optimiser.h"
#include "core/edit/tuning.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

/// What a block is, whichever way round it lies. Lengths count to three digits, since a design's own are not exact.
QString kindOf(const Diagram& diagram, const Block& block)
{
    QStringList values;
    for (const auto& [key, argument] : block.params) {
        const std::optional<NamedConstant> number = findConstant(diagram, block.id + u'.' + key);
        const Value* typed = std::get_if<Value>(&argument);
        if (number)
            values << formatQuantity(number->value, number->quantity, 3);
        else if (key != u"number")
            values << (typed ? typedText(*typed) : block.id);
    }
    values.sort();
    return block.type + values.join(u' ');
}

/// A number for each block. Blocks share it if they are alike, and so is all that they are wired to.
std::vector<std::size_t> likenessesOf(const Diagram& diagram)
{
    const Nets nets = findNets(diagram);
    const auto roleOf = [&](PinIndex pin) {
        const Block& block = diagram.blocks[pin.block];
        const bool isEven = canBePrinted(block) || block.type == u"series" || block.type == u"shunt";
        return isEven && (block.type != u"microstrip_tee" || pin.pin < 2) ? 0 : pin.pin;
    };
    std::map<QString, std::size_t> kinds;
    std::vector<std::size_t> numbers;
    for (const Block& block : diagram.blocks)
        numbers.push_back(kinds.emplace(kindOf(diagram, block), kinds.size()).first->second);
    for (std::size_t known = 0, found = kinds.size(); found > known;) {
        using Surroundings = std::multiset<std::array<std::size_t, 3>>;
        std::map<std::pair<std::size_t, Surroundings>, std::size_t> finer;
        std::vector<std::size_t> next;
        for (std::size_t block = 0; block < numbers.size(); ++block) {
            Surroundings around;
            for (std::size_t pin = 0; pin < nets.pinCount(block); ++pin) {
                for (const PinIndex other : nets.pins[nets.netOf({block, pin})])
                    around.insert({roleOf({block, pin}), numbers[other.block], roleOf(other)});
            }
            next.push_back(finer.emplace(std::pair(numbers[block], around), finer.size()).first->second);
        }
        numbers = std::move(next);
        known = std::exchange(found, finer.size());
    }
    return numbers;
}

/// Gives the blocks of each group one value for the key, through a variable if they are several. Returns the targets,
/// each with its first block.
std::vector<std::pair<QString, std::size_t>> tieTogether(Diagram& diagram,
                                                         const std::map<QString, std::vector<std::size_t>>& byLikeness,
                                                         const QString& key, QChar letter)
{
    std::vector<std::vector<std::size_t>> groups;
    for (const auto& [likeness, group] : byLikeness)
        groups.push_back(group);
    std::ranges::sort(groups);
    std::vector<std::pair<QString, std::size_t>> targets;
    int number = 1;
    for (const std::vector<std::size_t>& group : groups) {
        const Block& first = diagram.blocks[group.front()];
        if (group.size() == 1) {
            targets.emplace_back(first.id + u'.' + key, group.front());
            continue;
        }
        while (diagram.settings.variables.contains(letter + QString::number(number)))
            ++number;
        const QString name = targets.emplace_back(letter + QString::number(number), group.front()).first;
        diagram.settings.variables[name] = *findValue(first, key);
        for (const std::size_t block : group)
            diagram.blocks[block].params[key] = Value(name);
    }
    return targets;
}

class Retuner {
public:
    Retuner(Diagram& printed, const Diagram& ideal, const std::set<QString>& strips, double frequency,
            std::stop_token stop)
        : m_diagram(printed), m_ideal(ideal), m_strips(strips), m_frequencies{frequency}, m_stop(std::move(stop)),
          m_ownSliders(std::exchange(printed.view.sliders, {}))
    {
        if (!hasGoals())
            return;
        constexpr int steps = 8;
        std::set<double> all;
        for (const GoalLimits& goal : goalsOf(ideal)) {
            for (int step = 0; step <= steps; ++step)
                all.insert(std::lerp(goal.from, goal.to, 1.0 * step / steps));
        }
        m_frequencies.assign(all.begin(), all.end());
        m_enough = std::max(0.0, assessed(ideal).margin / 2);
    }

    Problems run()
    {
        freeLengths();
        bool isGood = tuneOnce();
        if (!isGood) {
            const std::pair byLengths(m_diagram, m_miss);
            isGood = freeSections() && tuneOnce();
            // The widths are the design's own, and give way only where that helps enough.
            if (!isGood && !hasGoals())
                std::tie(m_diagram, m_miss) = byLengths;
        }
        for (Tuning& slider : m_diagram.view.sliders) {
            const double value = valueOf(slider.target);
            setByName(m_diagram, slider.target, typedLength(value));
            const auto rounded = [](double end) { return QString::number(end, 'g', 2).toDouble(); };
            slider = {slider.target, rounded(0.8 * value), rounded(1.2 * value)};
        }
        m_diagram.view.sliders.insert(m_diagram.view.sliders.begin(), m_ownSliders.begin(), m_ownSliders.end());
        if (hasGoals())
            return assessed(m_diagram).warnings;
        if (isGood)
            return {};
        return {{.severity = Problem::Severity::Warning,
                 .cause = Tr::tr("after retuning, the S-matrix at %1 still differs from the ideal one by up to %2")
                              .arg(formatEngineering(m_frequencies.front(), "Hz"),
                                   formatQuantity(m_miss, Quantity::Number, 2))}};
    }

private:
    [[nodiscard]] bool hasGoals() const { return !m_ideal.view.goals.empty(); }

    [[nodiscard]] double valueOf(const QString& target) const
    {
        return findConstant(m_diagram, target).value_or(NamedConstant()).value.real();
    }

    /// Mirror images keep one length. It starts shorter by what open ends and tees add.
    void freeLengths()
    {
        const std::vector<std::size_t> likenesses = likenessesOf(m_diagram);
        const Netlist netlist = compileNetlist(m_diagram);
        std::map<QString, std::vector<std::size_t>> groups;
        for (std::size_t index = 0; index < likenesses.size(); ++index) {
            const QString id = m_diagram.blocks[index].id;
            if (!m_strips.contains(id))
                continue;
            groups[QString::number(likenesses[index])].push_back(index);
            const std::size_t pins = netlist.nets.pinCount(index);
            double added = 0;
            for (std::size_t pin = 0; pin < pins; ++pin) {
                for (const PinIndex other : netlist.nets.pins[netlist.nets.netOf({index, pin})]) {
                    if (const auto& copper = netlist.modelAt(other.block)->copper)
                        added += 2 * copper->ends[other.pin].extension / static_cast<double>(pins);
                }
            }
            const double length = valueOf(id + ".length");
            setByName(m_diagram, id + ".length", typedLength(std::max(length - added, length / 4)));
        }
        if (groups.size() > limits::freeValues)
            throw InputError(Tr::tr("%1 lengths pass the limit of %2 that can be tuned at once; select fewer lines")
                                 .arg(groups.size())
                                 .arg(limits::freeValues));
        for (const auto& [target, block] : tieTogether(m_diagram, groups, "length", u'l')) {
            // A coupler would else be cut short for the sake of its isolation.
            const double reach = netlist.nets.pinCount(block) == 4 ? 0.06 : 0.8;
            m_diagram.view.sliders.push_back({target, (1 - reach) * valueOf(target), (1 + reach) * valueOf(target)});
        }
    }

    /// Strips of one width keep one, since no step lies between them. For that reason, those at a port keep theirs.
    bool freeSections()
    {
        const Nets nets = findNets(m_diagram);
        const std::size_t before = m_diagram.view.sliders.size();
        const double least = valueOf(
            substrateNameOf(m_diagram.blocks[findBlock(m_diagram, *m_strips.begin()).value_or(0)]) + ".minimum");
        for (const QString& key : QStringList{"width", "gap"}) {
            const char16_t letter = key == u"width" ? u'w' : u's';
            std::map<QString, std::vector<std::size_t>> groups;
            for (std::size_t index = 0; index < m_diagram.blocks.size(); ++index) {
                if (const Value* value = findValue(m_diagram.blocks[index], key);
                    value && m_strips.contains(m_diagram.blocks[index].id))
                    groups[formatEngineering(valueOf(m_diagram.blocks[index].id + u'.' + key), "m", 3)].push_back(
                        index);
            }
            const auto isAtPort = [&](std::size_t index) {
                const auto isFed = [&](std::size_t pin) {
                    return std::ranges::any_of(nets.pins[nets.netOf({index, pin})],
                                               [&](PinIndex other) { return isPort(m_diagram.blocks[other.block]); });
                };
                return letter == u'w' && (isFed(0) || isFed(nets.pinCount(index) - 1));
            };
            std::erase_if(groups, [&](const auto& group) { return std::ranges::any_of(group.second, isAtPort); });
            if (m_diagram.view.sliders.size() + groups.size() > limits::freeValues)
                break;
            for (const auto& [target, block] : tieTogether(m_diagram, groups, key, letter)) {
                const double value = valueOf(target);
                m_diagram.view.sliders.push_back({target, std::min(value, std::max(least, 0.6 * value)), 1.5 * value});
            }
        }
        return m_diagram.view.sliders.size() > before;
    }

    /// The fit keeps the ideal circuit's shape. Only if that leaves too little margin do the goals take over.
    bool tuneOnce()
    {
        constexpr double closeEnough = 0.03;
        if (!hasGoals() || m_miss < 0)
            m_miss = fitMatrix(m_diagram, m_ideal, m_frequencies, m_stop);
        if (hasGoals() && assessed(m_diagram).margin < m_enough)
            m_diagram = nearestOptimum(m_diagram, m_stop);
        closeRings(m_diagram, m_strips);
        return hasGoals() ? assessed(m_diagram).margin >= 0 : m_miss < closeEnough;
    }

    Diagram& m_diagram;
    const Diagram& m_ideal;
    const std::set<QString>& m_strips;
    std::vector<double> m_frequencies; ///< At which the S-matrix is fitted
    std::stop_token m_stop;
    std::vector<Tuning> m_ownSliders;
    double m_enough = 0; ///< The margin to the goals that will do
    double m_miss = -1;  ///< What the last fit has left; negative before the first
};

} // namespace

Problems retune(Diagram& printed, const Diagram& ideal, const std::set<QString>& strips, double frequency,
                const std::stop_token& stop)
{
    return Retuner(printed, ideal, strips, frequency, stop).run();
}

} // namespace scatterflow
