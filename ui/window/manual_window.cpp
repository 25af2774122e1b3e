#include "ui/window/manual_window.h"

#include "core/tr.h"
#include "ui/look/controls.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QShortcut>
#include <QSplitter>
#include <QTreeWidget>

namespace scatterflow {
namespace {

QUrl urlOf(const QTreeWidgetItem& item)
{
    return item.data(0, Qt::UserRole).toUrl();
}

QTreeWidgetItem* itemFor(const QString& title, const QUrl& url)
{
    auto* item = new QTreeWidgetItem(QStringList{title});
    item->setData(0, Qt::UserRole, url);
    item->setToolTip(0, asToolTip(title));
    return item;
}

} // namespace

ManualWindow::ManualWindow(QWidget& owner, const std::vector<ManualPage>& pages,
                           std::function<void(const QString&)> openExample)
    : QDialog(&owner, Qt::Window), m_sections(sectionsOf(pages)), m_search(new QLineEdit), m_list(new QTreeWidget),
      m_view(new ManualView(pages, std::move(openExample)))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Tr::tr("Manual"));
    m_view->setAccessibleName(windowTitle());
    m_search->setAccessibleName(Tr::tr("Search the manual"));
    m_search->setPlaceholderText(m_search->accessibleName());
    m_search->setClearButtonEnabled(true);
    filterEvents(*m_search, [this](QEvent& event) {
        const int key = event.type() == QEvent::KeyPress ? static_cast<QKeyEvent&>(event).key() : 0;
        return (key == Qt::Key_Up || key == Qt::Key_Down) && QCoreApplication::sendEvent(m_list, &event);
    });
    m_list->setAccessibleName(Tr::tr("Contents"));
    m_list->setHeaderHidden(true);
    m_list->setIndentation(14);
    m_list->setFrameShape(QFrame::NoFrame);
    QToolButton* back = toolButton("previous", Tr::tr("Back"), [this] { m_view->backward(); });
    back->setEnabled(false);

    auto* side = new QWidget;
    columnIn(side, 4, {rowOf({back, m_search}), m_list});
    auto* halves = new QSplitter;
    halves->setChildrenCollapsible(false);
    halves->addWidget(side);
    halves->addWidget(m_view);
    halves->setStretchFactor(1, 1);
    columnIn(this, 0, {halves});
    resize(QSize(1040, 760).boundedTo(owner.size() - QSize(40, 90)));
    halves->setSizes({260, width() - 260});

    connect(m_view, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    connect(m_view, &QTextBrowser::sourceChanged, this, &ManualWindow::markInContents);
    connect(m_list, &QTreeWidget::currentItemChanged, this, &ManualWindow::showItem);
    connect(m_list, &QTreeWidget::itemClicked, this, &ManualWindow::showItem);
    connect(m_search, &QLineEdit::textChanged, this, &ManualWindow::fillList);
    connect(m_search, &QLineEdit::returnPressed, this, &ManualWindow::showNextMatch);
    new QShortcut(QKeySequence::Find, this, [this] {
        m_search->setFocus();
        m_search->selectAll();
    });
    fillList();
}

void ManualWindow::showPage(const QUrl& url)
{
    show();
    raise();
    activateWindow();
    m_search->clear();
    m_view->setSource(url);
    m_view->setFocus();
}

bool ManualWindow::isSearching() const
{
    return !m_search->text().trimmed().isEmpty();
}

void ManualWindow::fillList()
{
    {
        const QSignalBlocker quiet(m_list);
        m_list->clear();
    }
    if (isSearching())
        listMatches();
    else
        listContents();
}

void ManualWindow::listContents()
{
    QTreeWidgetItem* page = nullptr;
    QTreeWidgetItem* chapter = nullptr;
    for (const ManualSection& section : m_sections) {
        QTreeWidgetItem* item = itemFor(section.title, section.url);
        if (section.level == 1 || !page) {
            m_list->addTopLevelItem(item);
            page = chapter = item;
        } else if (section.level == 2) {
            page->addChild(item);
            chapter = item;
        } else {
            chapter->addChild(item);
        }
    }
    m_view->setExtraSelections({});
    markInContents(m_view->source());
}

// Under the titles of their pages, and the page with the best match first.
void ManualWindow::listMatches()
{
    QHash<QString, QTreeWidgetItem*> pages;
    for (const ManualSection& section : searchManual(m_sections, m_search->text())) {
        QTreeWidgetItem*& page = pages[section.url.path()];
        if (!page) {
            page = new QTreeWidgetItem(m_list, {section.pageTitle});
            page->setFlags(Qt::ItemIsEnabled);
            page->setForeground(0, palette().placeholderText());
        }
        page->addChild(itemFor(section.title, section.url));
    }
    if (pages.isEmpty())
        (new QTreeWidgetItem(m_list, {Tr::tr("Nothing found")}))->setFlags(Qt::NoItemFlags);
    m_list->expandAll();
}

void ManualWindow::showItem(const QTreeWidgetItem* item)
{
    if (!item || urlOf(*item).isEmpty())
        return;
    m_view->setSource(urlOf(*item));
    if (isSearching())
        m_view->markWords(m_search->text());
}

void ManualWindow::showNextMatch()
{
    QList<QTreeWidgetItem*> matches;
    for (QTreeWidgetItemIterator at(m_list, QTreeWidgetItemIterator::Selectable); *at; ++at)
        matches << *at;
    if (isSearching() && !matches.isEmpty())
        m_list->setCurrentItem(matches[(matches.indexOf(m_list->currentItem()) + 1) % matches.size()]);
}

void ManualWindow::markInContents(const QUrl& url)
{
    if (isSearching())
        return;
    const QSignalBlocker quiet(m_list);
    for (QTreeWidgetItemIterator at(m_list); *at; ++at) {
        if (urlOf(**at) == url)
            m_list->setCurrentItem(*at);
    }
}

} // namespace scatterflow
