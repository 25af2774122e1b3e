#include "ui/plots/trace_line.h"

#include "core/blocks/block_type.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "ui/figures/chart/traces.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"
#include "ui/look/typed_line.h"

#include <QKeyEvent>

namespace scatterflow {
namespace {

bool isUnfinished(const QString& text)
{
    return text.count(u'(') > text.count(u')');
}

/// An entry is spelt as the menu ticks it.
QString listedAs(const QString& text)
{
    const auto entry = parseEntryName(text);
    return entry ? entryName(entry->first, entry->second) : text;
}

} // namespace

std::size_t portsOfTraces(const Document& document)
{
    const Netlist& netlist = document.netlist();
    return netlist.waves.sources().empty() ? 1 : netlist.ports.size();
}

QString describeBadTrace(const QString& text, const TraceError& error)
{
    const QString place = text.mid(error.position, error.length);
    return text.left(error.position).right(40).toHtmlEscaped() + "<b><u>" +
           (place.isEmpty() ? "&nbsp;&nbsp;" : place.left(40).toHtmlEscaped()) + "</u></b>" +
           text.mid(error.position + error.length).left(40).toHtmlEscaped() + ": " + error.cause.toHtmlEscaped();
}

void toggleTrace(ViewSettings& view, const QString& trace)
{
    view.traceStyles.erase(trace);
    if (view.traces.removeAll(trace) > 0)
        return;
    const auto isAlike = [&](const QString& other) {
        return parseEntryName(other).has_value() == parseEntryName(trace).has_value();
    };
    if (static_cast<std::size_t>(std::ranges::count_if(view.traces, isAlike)) >= mostTraces)
        throw InputError(Tr::tr("a plot has room for %1 traces; remove some first").arg(mostTraces));
    view.traces << trace;
}

TraceLine::TraceLine(Document& document, QWidget& after)
    : m_document(document), m_after(after), m_hint(named(Tr::tr("Help with the trace"), wrappedLabel()))
{
    const auto write = [this](const QString& text) {
        m_typed = text;
        accept();
    };
    m_line = new TypedLine(Tr::tr("Trace"), {[this] { return m_typed; }, write});
    m_line->setPlaceholderText(Tr::tr("Type a trace, such as deg(S21/S11) or im(Zin1)"));
    m_line->installEventFilter(this);
    m_hint->setTextFormat(Qt::RichText);
    m_hint->setTextInteractionFlags(Qt::LinksAccessibleByMouse);
    m_hint->setFocusPolicy(Qt::NoFocus);
    QToolButton* close = toolButton("close", Tr::tr("Close without this trace"), [this] { dismiss(); });
    close->setFocusPolicy(Qt::NoFocus);
    columnIn(this, 0, {rowOf({m_line, close}), m_hint})->setContentsMargins(4, 0, 4, 3);
    hide();

    connect(m_line, &QLineEdit::textEdited, this, &TraceLine::follow);
    connect(m_line, &QLineEdit::cursorPositionChanged, this, &TraceLine::explain);
    connect(m_hint, &QLabel::linkActivated, this, [this](const QString& link) {
        const std::vector<TraceName> names = completions();
        if (const auto name = std::ranges::find(names, link, &TraceName::name); name != names.end())
            complete(*name);
    });
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Opened) && m_open)
            dismiss();
    });
}

void TraceLine::open(const QString& trace)
{
    m_line->commit();
    m_old = m_typed = trace;
    m_line->setText(trace);
    m_open = true;
    show();
    m_line->setFocus();
    explain();
}

std::optional<TraceError> TraceLine::errorIn(const QString& text) const
{
    const bool isEntry = parseEntryName(text).has_value();
    const std::variant<Trace, TraceError> read =
        isEntry ? Trace::read(listedAs(text).replace(u',', u'_'), {}, portsOfTraces(m_document))
                : Trace::read(text, m_document.diagram().settings.variables, portsOfTraces(m_document),
                              m_document.netlist().waves);
    const auto* error = std::get_if<TraceError>(&read);
    return error && !text.isEmpty() ? std::optional(*error) : std::nullopt;
}

// Empty text takes the old trace away.
void TraceLine::put(Diagram& diagram, const QString& text) const
{
    QStringList& traces = diagram.view.traces;
    const QString trace = listedAs(text);
    if (trace == m_old)
        return;
    const auto style = diagram.view.traceStyles.extract(m_old);
    if (trace.isEmpty() || traces.contains(trace)) {
        traces.removeAll(m_old);
    } else if (traces.contains(m_old)) {
        traces.replace(traces.indexOf(m_old), trace);
        if (style)
            diagram.view.traceStyles[trace] = style.mapped();
    } else {
        toggleTrace(diagram.view, trace);
    }
}

// Half-typed text leaves the last good one on the plot.
void TraceLine::follow()
{
    if (const QString text = m_line->meant(); !errorIn(text))
        m_document.preview([&](Diagram& diagram) { put(diagram, text); });
    explain();
}

void TraceLine::accept()
{
    m_document.rollBack();
    const QString label = m_old.isEmpty() ? Tr::tr("Add Trace") : Tr::tr("Change Trace");
    if (!errorIn(m_typed) && m_document.edit(label, [&](Diagram& diagram) { put(diagram, m_typed); }))
        dismiss();
}

void TraceLine::dismiss()
{
    m_open = false;
    m_line->setModified(false);
    m_document.rollBack();
    if (m_line->hasFocus())
        m_after.setFocus();
    hide();
}

std::pair<qsizetype, qsizetype> TraceLine::wordAtCursor() const
{
    const QString before = m_line->text().left(m_line->cursorPosition());
    qsizetype start = before.size();
    while (start > 0 &&
           (before[start - 1].isLetterOrNumber() || before[start - 1] == u'_' || before[start - 1] == u'.'))
        --start;
    return {start, before.size() - start};
}

std::vector<TraceName> TraceLine::completions() const
{
    const auto [start, length] = wordAtCursor();
    const QString word = m_line->text().mid(start, length);
    std::vector<TraceName> names = traceNames(portsOfTraces(m_document), m_document.netlist().waves);
    for (const auto& [name, value] : m_document.diagram().settings.variables)
        names.push_back({name, name, {}, Tr::tr("A variable of this diagram"), false});
    std::erase_if(names, [&](const TraceName& each) { return !each.name.startsWith(word, Qt::CaseInsensitive); });
    std::ranges::stable_sort(
        names, {}, [&](const TraceName& each) { return std::pair(each.name != word, !each.name.startsWith(word)); });
    return names;
}

void TraceLine::complete(const TraceName& name)
{
    const auto [start, length] = wordAtCursor();
    const bool opens = name.isFunction && m_line->text().mid(start + length, 1) != u"(";
    m_line->setSelection(static_cast<int>(start), static_cast<int>(length));
    m_line->insert(opens ? name.name + u'(' : name.name);
}

void TraceLine::explain()
{
    constexpr std::size_t mostOffered = 9;
    const QString text = m_line->text();
    const std::optional<TraceError> error = errorIn(text.trimmed());
    const std::vector<TraceName> names = completions();
    const bool naming = m_line->isModified() && wordAtCursor().second > 0 && !names.empty();
    const bool awaitsArgument = m_line->isModified() && text.endsWith(u'(');
    if (error && !naming && !awaitsArgument) {
        showInColour(*m_hint, describeBadTrace(text.trimmed(), *error), theme().error);
        return;
    }
    setTextColour(*m_hint, theme().faint);
    if (!naming && !awaitsArgument && !text.isEmpty()) {
        m_hint->setText(Tr::tr("Enter keeps it, and Esc takes it back.").toHtmlEscaped());
        return;
    }
    QStringList links;
    for (const TraceName& each : names) {
        const bool offered = naming || each.isFunction || each.name == each.example;
        if (offered && static_cast<std::size_t>(links.size()) < (naming ? mostOffered : 2 * mostOffered))
            links << QString("<a href='%1' style='text-decoration:none; color:%2'>%1</a>")
                         .arg(each.name.toHtmlEscaped(), theme().accent.name());
    }
    if (naming)
        links.front() += " " + (names.front().help + ' ' + Tr::tr("(Tab)")).toHtmlEscaped();
    m_hint->setText(links.join("&nbsp;&nbsp; "));
}

bool TraceLine::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    const bool enters = key == Qt::Key_Return || key == Qt::Key_Enter;
    const bool leaves = event->type() == QEvent::FocusOut && m_open &&
                        static_cast<QFocusEvent*>(event)->reason() != Qt::ActiveWindowFocusReason;
    if (key == Qt::Key_Escape) {
        dismiss();
        return true;
    }
    if (key == Qt::Key_Tab && wordAtCursor().second > 0 && !completions().empty()) {
        complete(completions().front());
        return true;
    }
    if (!enters && !leaves)
        return false;
    m_line->setModified(false);
    m_typed = m_line->text().trimmed();
    accept();
    // A bad trace stays to be mended.
    if (const std::optional<TraceError> error = errorIn(m_typed); error && enters) {
        m_line->setText(m_typed);
        // What is only unfinished must not be typed over.
        if (!isUnfinished(m_typed))
            m_line->setSelection(static_cast<int>(error->position), static_cast<int>(error->length));
    }
    explain();
    return enters;
}

} // namespace scatterflow
