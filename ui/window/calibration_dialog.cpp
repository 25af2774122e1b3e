// The dialog that takes a calibration's files, and guesses which is which.
#include "core/blocks/calibration_roles.h"
#include "core/blocks/registry.h"
#include "core/edit/data.h"
#include "core/io/any_file.h"
#include "core/io/formats.h"
#include "core/tr.h"
#include "ui/figures/language/language.h"
#include "ui/files/data_files.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"
#include "ui/window/dialogs.h"
#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"

#include <QFileDialog>
#include <QHeaderView>
#include <QPushButton>
#include <QSettings>
#include <QTreeWidget>

namespace scatterflow {
namespace {

class CalibrationDialog : public QDialog {
public:
    explicit CalibrationDialog(MainWindow& window) : QDialog(&window), m_window(window)
    {
        m_buttons = setUpDialog(*this, Tr::tr("Calibrate"), [this] { confirm(); });
        auto* choose = named(Tr::tr("Add Files…"), new QPushButton(Tr::tr("Add Files…")));
        connect(choose, &QPushButton::clicked, this, &CalibrationDialog::chooseFiles);
        choose->setAutoDefault(false);
        m_list->setHeaderLabels({Tr::tr("File"), Tr::tr("Data"), Tr::tr("Role")});
        m_list->setRootIsDecorated(false);
        m_list->setSelectionMode(QAbstractItemView::NoSelection);
        m_list->setFocusPolicy(Qt::NoFocus);
        m_list->header()->setStretchLastSection(false);
        m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        m_list->setTextElideMode(Qt::ElideMiddle);
        m_message->setMinimumHeight(3 * fontMetrics().lineSpacing());
        m_message->setAlignment(Qt::AlignTop);
        columnIn(
            this, 10,
            {wrappedLabel(Tr::tr("Drop the raw readings of the device and of the standards here. A standard is "
                                 "ideal unless you add a data file or a diagram as its model. A kit's coefficients "
                                 "can be typed into the diagram afterwards.")),
             rowOf({m_method, m_reflect, nullptr, choose}),
             {m_list, 1},
             m_message,
             m_buttons})
            ->setSpacing(8);
        acceptDroppedFiles(*this, [this](const QString& path, std::optional<QPoint>) { add(path); });
        resize(QSize(680, 470).boundedTo(window.size() - QSize(20, 40)));
        list();
    }

    void add(const QString& path)
    {
        if (std::ranges::count(m_files, path, &File::path) > 0)
            return;
        File file{path};
        if (isTouchstoneFile(path)) {
            file.data = readData(*this, path, file.warnings);
            if (!file.data)
                return;
            file.diagram = diagramAround(file.data);
        } else if (const Result<Study> opened = Study::open(path, currentWording())) {
            file.diagram = opened->diagram();
        } else {
            complain(*this, Tr::tr("Cannot Open"), whyNot(opened.problems));
            return;
        }
        m_files.push_back(std::move(file));
        guess();
    }

private:
    struct File {
        QString path;
        SharedData data{}; ///< Null for a diagram
        Diagram diagram{};
        Problems warnings{};
        QString role{};
        bool isChosen = false; ///< A person has given it its role

        [[nodiscard]] QString name() const { return QFileInfo(path).fileName(); }
    };

    static QStringList methodTitles()
    {
        QStringList titles;
        for (const QString& method : calibrationMethods())
            titles << findBlockType(method)->title;
        return titles;
    }

    [[nodiscard]] const BlockType& type() const
    {
        return *findBlockType(calibrationMethods().at(m_method->currentIndex()));
    }

    void chooseFiles()
    {
        const QStringList paths = QFileDialog::getOpenFileNames(
            this, Tr::tr("Choose a Data File"), QSettings().value("data folder").toString(),
            Tr::tr("Diagrams and data files (%1);;All files (*)").arg(namePatterns(true)));
        for (const QString& path : paths) {
            QSettings().setValue("data folder", QFileInfo(path).path());
            add(path);
        }
    }

    /// What a person has chosen stays.
    void guess()
    {
        QStringList names;
        std::vector<const NetworkData*> contents;
        for (const File& file : m_files) {
            names << file.name();
            contents.push_back(file.data.get());
        }
        const GuessedRoles guessed = guessRoles(names, contents, m_isMethodChosen ? type().name : QString());
        m_method->setCurrentIndex(static_cast<int>(calibrationMethods().indexOf(guessed.method)));
        if (guessed.reflectIsOpen)
            m_reflect->setCurrentIndex(1);
        for (qsizetype index = 0; File & file : m_files) {
            const QString& role = guessed.roles[index++];
            const auto hasIt = [&](const File& other) { return other.isChosen && other.role == role; };
            file.isChosen = file.isChosen && (file.role.isEmpty() || type().parameter(file.role) != nullptr);
            if (!file.isChosen)
                file.role = std::ranges::any_of(m_files, hasIt) ? QString() : role;
        }
        list();
    }

    /// The file that had the role takes this one's in exchange.
    void give(std::size_t index, const QString& role)
    {
        File& file = m_files[index];
        if (const auto other = std::ranges::find(m_files, role, &File::role); other != m_files.end() && !role.isEmpty())
            other->role = other->data || file.role.endsWith("_model") ? file.role : QString();
        file.role = role;
        file.isChosen = true;
        for (std::size_t each = 0; each < m_files.size(); ++each)
            m_roles[each]->setCurrentIndex(m_roles[each]->findData(m_files[each].role));
        check();
    }

    void list()
    {
        m_list->clear();
        m_roles.clear();
        for (const File& file : m_files) {
            const QString holds = file.data ? Tr::tr("%1-port, %2").arg(file.data->ports()).arg(file.data->rangeText())
                                            : Tr::tr("Diagram");
            auto* item = new QTreeWidgetItem(m_list, {file.name(), holds});
            item->setToolTip(0, asToolTip(file.path));
            QComboBox* box = choiceBox(file.name(), {}, [this, index = m_roles.size()](int chosen) {
                give(index, m_roles[index]->itemData(chosen).toString());
            });
            box->addItem(Tr::tr("not used"), QString());
            for (const Parameter& parameter : type().parameters) {
                if (parameter.namesBlock || (file.data && parameter.kind == Parameter::Kind::Data))
                    box->addItem(parameter.label, parameter.key);
            }
            box->setCurrentIndex(box->findData(file.role));
            box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
            item->setSizeHint(2, box->sizeHint());
            m_list->setItemWidget(item, 2, box);
            setTabOrder(m_roles.empty() ? static_cast<QWidget*>(m_reflect) : m_roles.back(), box);
            m_roles.push_back(box);
        }
        m_reflect->setVisible(type().parameter("reflect_like") != nullptr);
        check();
    }

    /// It begins with the role that it is about, or with a file's name, or else with a capital.
    [[nodiscard]] QString sentenceOf(const Problem& problem) const
    {
        const QString& cause = problem.cause;
        if (const Parameter* parameter = type().parameter(problem.field))
            return parameter->label + ": " + cause + u'.';
        const bool namesFile =
            std::ranges::any_of(m_files, [&](const File& file) { return cause.startsWith(file.name()); });
        return (namesFile ? cause : cause.left(1).toUpper() + cause.mid(1)) + u'.';
    }

    void check()
    {
        Calibration calibration{type().name};
        for (const File& file : m_files) {
            if (const Parameter* parameter = type().parameter(file.role); parameter && parameter->namesBlock)
                calibration.models[file.role] = file.diagram;
            else if (parameter)
                calibration.parameters[file.role] = Embedded{file.data};
        }
        if (type().parameter("reflect_like"))
            calibration.parameters["reflect_like"] = Value(m_reflect->currentIndex() == 0 ? "short" : "open");
        m_made = Study::calibrate(calibration, currentWording());
        m_buttons->button(QDialogButtonBox::Ok)->setEnabled(static_cast<bool>(m_made));
        QStringList lines;
        for (const Problem& problem : m_made.problems) {
            if (problem.isError() || m_made)
                lines << sentenceOf(problem);
        }
        const bool lacksFiles = !m_made && m_made.problems.front().blocks.isEmpty();
        if (lines.isEmpty())
            showInColour(*m_message, Tr::tr("The roles are guesses. Check them before you go on."), theme().faint);
        else if (m_made)
            showInColour(*m_message, lines.mid(0, 2).join(u'\n'), theme().warning);
        else
            showInColour(*m_message, m_files.empty() ? QString() : lines.front(),
                         lacksFiles ? theme().ink : theme().error);
    }

    void confirm()
    {
        if (!m_made || !m_window.files().mayDropWork())
            return;
        Document& document = m_window.workspace().document;
        document.open(m_made->diagram(), {});
        document.markModified();
        for (const File& file : m_files) {
            if (!file.role.isEmpty() && !file.warnings.empty())
                document.setFileWarnings(file.name(), file.warnings);
        }
        accept();
    }

    MainWindow& m_window;
    std::vector<File> m_files;
    std::vector<QComboBox*> m_roles; ///< By file
    Result<Study> m_made;
    bool m_isMethodChosen = false;
    QComboBox* m_method = choiceBox(Tr::tr("Method"), methodTitles(), [this](int) {
        m_isMethodChosen = true;
        guess();
    });
    QComboBox* m_reflect = choiceBox(Tr::tr("Reflect is like"),
                                     {Tr::tr("The reflect is like a short"), Tr::tr("The reflect is like an open")},
                                     [this](int) { check(); });
    QTreeWidget* m_list = named(Tr::tr("Files"), new QTreeWidget);
    QLabel* m_message = named(Tr::tr("Message"), wrappedLabel());
    QDialogButtonBox* m_buttons = nullptr;
};

} // namespace

void askForCalibration(MainWindow& window)
{
    takeTypedText(window);
    (new CalibrationDialog(window))->open();
}

} // namespace scatterflow
