#include "ui/plots/circle_choices.h"

#include "core/blocks/common_pin.h"
#include "core/blocks/registry.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "core/values/scope.h"
#include "ui/figures/chart/smith_circles.h"
#include "ui/look/controls.h"
#include "ui/plots/plot_menus.h"

#include <QApplication>
#include <QInputDialog>

namespace scatterflow {
namespace {

void requireRoomFor(const std::vector<double>& circles)
{
    if (circles.size() > limits::circles)
        throw InputError(Tr::tr("the chart has room for %1 circles of a kind").arg(limits::circles));
}

void addGuideChoices(QMenu& menu, Document& document, std::vector<double> ViewSettings::*kind, std::set<double> offered,
                     double least, QString (*labelOf)(double), const QString& other)
{
    const auto toggle = [&document, kind](double value) {
        editView(document, Tr::tr("Change Plot"), [&](ViewSettings& view) {
            std::vector<double>& values = view.*kind;
            if (std::erase(values, value) == 0)
                values.insert(std::ranges::find_if(values, [=](double each) { return each > value; }), value);
            requireRoomFor(values);
        });
    };
    const std::vector<double>& shown = document.diagram().view.*kind;
    offered.insert(shown.begin(), shown.end());
    for (const double value : offered)
        addChoice(menu, labelOf(value), std::ranges::count(shown, value) > 0, [=] { toggle(value); });
    menu.addAction(other + u'…', [=, &shown] {
        bool given = false;
        const double value =
            QInputDialog::getDouble(QApplication::activeWindow(), Tr::tr("Circles"), other, 4, least, 1000, 2, &given);
        if (given && std::ranges::count(shown, value) == 0)
            toggle(value);
    });
}

void askForLevels(Document& document, const QString& title, std::vector<double> AmplifierCircles::*kind)
{
    QStringList shown;
    for (const double level : document.diagram().view.amplifier.*kind)
        shown << exactText(level);
    bool given = false;
    QString text = QInputDialog::getText(QApplication::activeWindow(), title,
                                         Tr::tr("In dB, with spaces between. None for automatic ones."),
                                         QLineEdit::Normal, shown.join(u' '), &given);
    if (!given)
        return;
    editView(document, Tr::tr("Change Plot"), [&](ViewSettings& view) {
        Tape tape;
        std::vector<double> levels;
        text.remove("dB", Qt::CaseInsensitive).replace(", ", " ").replace(u';', u' ');
        for (const QString& word : text.simplified().split(u' ', Qt::SkipEmptyParts))
            levels.push_back(Scope({}, tape).readNumber(word, Quantity::Level, Range::FixedReal));
        requireRoomFor(levels);
        const bool isGain = kind == &AmplifierCircles::gains;
        // The file reader's bounds, or the saved diagram would not open.
        const double least = isGain ? limits::circleGain : limits::circleNoiseFigure;
        if (std::ranges::any_of(levels, [least](double level) { return level <= least; }))
            throw InputError(
                Tr::tr("%1 takes up to %2 numbers above %3").arg(inQuotes(title)).arg(limits::circles).arg(least));
        view.amplifier.*kind = levels;
        if (!isGain || !view.amplifier.kinds.contains(CircleKind::OperatingGain))
            view.amplifier.kinds.insert(isGain ? CircleKind::AvailableGain : CircleKind::Noise);
    });
}

/// The two-ports that could be meant: the selected one, the one that is shown, and those given by data or a matrix.
void addSubjectChoices(QMenu& menu, Document& document)
{
    constexpr int mostOffered = 12;
    const QString shown = document.diagram().view.amplifier.block;
    const auto add = [&](const QString& text, const QString& block) {
        addChoice(menu, text, block == shown, [&document, block] {
            editView(document, Tr::tr("Change Plot"), [&](ViewSettings& view) { view.amplifier.block = block; });
        });
    };
    add(Tr::tr("The Whole Network"), {});
    for (const Block& block : document.diagram().blocks) {
        const bool isDevice = block.type == u"touchstone" || block.type == u"smatrix" || block.type == u"amplifier";
        const bool isPicked = block.id == shown || document.selection().onlyBlock() == block.id;
        if ((isPicked || (isDevice && menu.actions().size() < mostOffered)) &&
            (pinCount(block) == 2 || hasCommonPin(block)))
            add(block.id.simplified(), block.id);
    }
    if (menu.actions().size() == 1)
        menu.addAction(Tr::tr("Select a two-port to have it offered here."))->setEnabled(false);
}

void requestMatch(Workspace& workspace, std::size_t side, const Complex& reflection)
{
    emit workspace.amplifier.matchRequested({workspace.document.diagram().view.amplifier.block, side, reflection});
}

void askForReflection(Workspace& workspace, std::size_t side)
{
    bool given = false;
    const QString text =
        QInputDialog::getText(QApplication::activeWindow(), Tr::tr("Match to a Reflection"),
                              Tr::tr("Γ, such as 0.5∠120° or 0.2 − 0.3j"), QLineEdit::Normal, {}, &given);
    if (!given)
        return;
    try {
        Tape tape;
        const Term typed = Scope({}, tape).read(text, Quantity::Ratio, Range::Any);
        requestMatch(workspace, side, Complex(tape.evaluate(workspace.results.cursor())[typed.id()]));
    } catch (const InputError& error) {
        emit workspace.document.refused(error.message());
    }
}

void addAimChoices(QMenu& menu, Workspace& workspace)
{
    const ViewSettings& view = workspace.document.diagram().view;
    for (const SmithPoint& point : circlesOf(view, workspace.amplifier.circled(), lightTheme(), 1).points) {
        if (point.isAim)
            menu.addAction((point.side == 0 ? Tr::tr("The Source %1…") : Tr::tr("The Load %1…")).arg(point.label),
                           [&workspace, point] { requestMatch(workspace, point.side, point.at); });
    }
    for (const std::size_t side : {0U, 1U})
        menu.addAction(side == 0 ? Tr::tr("Another Source…") : Tr::tr("Another Load…"),
                       [&workspace, side] { askForReflection(workspace, side); });
}

} // namespace

void fillCircleMenu(QMenu& menu, Workspace& workspace)
{
    Document& document = workspace.document;
    addGuideChoices(*menu.addMenu(Tr::tr("VSWR")), document, &ViewSettings::vswrCircles, {1.5, 2, 3},
                    limits::circleVswr + 0.01, vswrLabel, Tr::tr("Another VSWR"));
    addGuideChoices(*menu.addMenu("Q"), document, &ViewSettings::qCircles, {1, 2, 5}, limits::circleQ + 0.01, qLabel,
                    Tr::tr("Another Q"));
    menu.addSeparator();
    const QStringList titles{Tr::tr("Source Stability"), Tr::tr("Load Stability"), Tr::tr("Available Gain"),
                             Tr::tr("Operating Gain"), Tr::tr("Noise Figure")};
    for (qsizetype index = 0; index < titles.size(); ++index) {
        const auto kind = static_cast<CircleKind>(index);
        addChoice(menu, titles[index], document.diagram().view.amplifier.kinds.contains(kind), [&document, kind] {
            editView(document, Tr::tr("Change Plot"), [&](ViewSettings& view) {
                if (view.amplifier.kinds.erase(kind) == 0)
                    view.amplifier.kinds.insert(kind);
            });
        });
    }
    menu.addSeparator();
    addSubjectChoices(*menu.addMenu(Tr::tr("Circles Of")), document);
    const auto addLevels = [&](const QString& title, std::vector<double> AmplifierCircles::*kind) {
        menu.addAction(title + u'…', [=, &document] { askForLevels(document, title, kind); });
    };
    addLevels(Tr::tr("Gains"), &AmplifierCircles::gains);
    addLevels(Tr::tr("Noise Figures"), &AmplifierCircles::figures);
    addAimChoices(*menu.addMenu(Tr::tr("Match To")), workspace);
}

Probe probeOfPlace(const TwoPort& twoPort, const AmplifierCircles& shown, const Complex& reflection)
{
    const auto level = [](double ratio) { return formatFixed(10 * std::log10(ratio), 2) + " dB"; };
    Probe probe{QString("Γ = " + formatRatio(reflection, ComplexStyle::MagnitudeAngle)).replace("= ≈", "≈")};
    probe.rows.emplace_back(
        "Z", formatQuantity(twoPort.impedanceFor(showsPlane(shown, 0) ? 0 : 1, reflection), Quantity::Impedance, 3));
    for (std::size_t side = 0; side < 2; ++side) {
        if (!showsPlane(shown, side))
            continue;
        const bool stable = twoPort.stability(side).at(reflection) > 0;
        probe.rows.emplace_back(side == 0 ? Tr::tr("As source, GA") : Tr::tr("As load, GP"),
                                stable ? level(twoPort.gain(side, reflection)) : Tr::tr("unstable"));
        if (side == 0 && twoPort.noise)
            probe.rows.emplace_back(Tr::tr("As source, NF"), level(noiseFactor(*twoPort.noise, reflection)));
    }
    return probe;
}

void offerMatches(QWidget& parent, QPoint global, Workspace& workspace, const Complex& reflection)
{
    const AmplifierCircles& shown = workspace.document.diagram().view.amplifier;
    if (!showsPlane(shown, 0) || !showsPlane(shown, 1)) {
        requestMatch(workspace, showsPlane(shown, 0) ? 0 : 1, reflection);
        return;
    }
    auto* menu = new QMenu(&parent);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const std::size_t side : {0U, 1U})
        menu->addAction(side == 0 ? Tr::tr("Make This the Source…") : Tr::tr("Make This the Load…"),
                        [&workspace, side, reflection] { requestMatch(workspace, side, reflection); });
    menu->popup(global);
}

} // namespace scatterflow
