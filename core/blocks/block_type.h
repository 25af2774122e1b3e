// The declaration of a block type, which drives the palette, the inspector, the file format and validation.
#pragma once

#include "core/model/diagram.h"
#include "core/values/scope.h"

#include <QStringList>

namespace scatterflow {

class Arguments;
struct Copper;

struct Choice {
    QString key;
    QString label;
};

struct Parameter {
    enum class Kind { Number, Choice, Matrix, Data };
    /// What it means when a block leaves the parameter out.
    enum class Absent { Error, Initial, DiagramReference, Unused, Neighbour };

    QString key;
    QString label;
    QString symbol{}; ///< Its name in formulas; without one, it enters them as a number
    Kind kind = Kind::Number;
    Quantity quantity = Quantity::Number;
    Range range = Range::Real;
    Absent absent = Absent::Error;
    std::optional<Argument> initial{}; ///< What a new block starts with
    std::optional<std::size_t> form{}; ///< The one form that it belongs to, if any
    std::vector<Choice> choices{};
    QString help{};
    /// What stands before its value in a block's caption. "-" leaves the value out.
    QString caption{};
    /// The entries of a matrix that has a fixed size, and no indices in their names.
    std::vector<std::pair<QString, Quantity>> entries{};
    QString bookSymbol{};                ///< Its name at the textbook level, if that is not `symbol`
    int formatVersion = 1;               ///< Of the first files that could hold it
    bool ofNoise = false;                ///< It changes nothing but the noise
    bool isSwitch = false;               ///< Its two choices are off and on, so that a tick shows it
    SymbolRole role = SymbolRole::Other; ///< Of its symbol
    bool namesBlock = false;             ///< A choice among the diagram's blocks, by id
    QString fold{};                      ///< The title behind which the inspector folds it away, if any
    double sliderEnd = 0;                ///< For a value of 0, where the usual end of its kind would not suit
    QString replacedBy{};                ///< The key of a parameter that takes its place, where a block has that
    std::vector<std::size_t> widthAt{};  ///< The pins, from 0, at which it is the width of the copper

    /// For a matrix: "Z21" or "B".
    [[nodiscard]] QString entryName(std::size_t row, std::size_t column) const;
    [[nodiscard]] Quantity quantityAt(std::size_t row, std::size_t column) const;
};

/// Something that follows from a block's parameters, such as a microstrip's impedance.
struct Finding {
    QString label;
    double value = 0;
    Quantity quantity = Quantity::Number;
    QString key{}; ///< Of the parameter that it would be, if the block were given that way
};

/// How a block that is one impedance has it connected.
enum class Connection { Series, Shunt, End };

/// What a block does to waves.
struct Scattering {
    Term referenceImpedance;             ///< Of every pin
    std::vector<Term> s;                 ///< Row by row
    std::optional<Term> propagation{};   ///< γL, for a block that is a line from pin 1 to pin 2
    std::optional<Term> lineImpedance{}; ///< For a line whose own impedance is not the reference
    std::vector<Term> pinReferences{};   ///< By pin, in place of the one reference
    std::vector<Finding> findings{};
    std::optional<Term> impedance{}; ///< For a block that is one impedance
    Connection connection = Connection::Series;
    /// The correlation of the noise waves that leave it, row by row in units of k·290 K, if it has noise data.
    std::vector<Term> noise{};
    std::optional<Term> reactance{};  ///< Of a port whose impedance is complex. The reference is its real part.
    std::vector<Term> undone{};       ///< For a block that is de-embedded: what its original lets through, each way
    std::optional<Term> sourceWave{}; ///< A generator's b_s, unless that is 1
    std::optional<Term> available{};  ///< Its available power, if that is simpler than from b_s
    /// The data that it reads. If there are several, they are raw readings, and the first is that of the device.
    std::vector<std::shared_ptr<const NetworkData>> tables{};
    std::map<QString, Term> terms{};                 ///< Those that its type declares, by name
    std::vector<std::pair<double, double>> unsure{}; ///< Bands in which its entries cannot be trusted
    std::shared_ptr<const Copper> copper{};          ///< Of a printed part
};

/// What a block works out beside its entries, such as an error term. Traces and free branches can name it.
struct BlockTerm {
    QString name;
    QString help;
    Dimension dimension{};
    QString needs{}; ///< The key of a parameter without which the block does not have it
};

/// A symbol on a block's card, which a free branch can use too: an entry times a factor.
struct CardSymbol {
    QString name;
    std::size_t row = 0;
    std::size_t column = 0;
    Complex factor = 1;
    QString term{}; ///< In place of the entry, the block's term of this name
};

/// Values by their parameters' keys. "reference" is the diagram's reference impedance.
using Constants = std::map<QString, Complex>;

struct BlockType {
    QString name; ///< As in files
    QString title;
    QString idPrefix;
    QString help;
    QString family{};     ///< Its group in the palette; set by the registry
    std::size_t pins = 2; ///< A block with a matrix or with data has one for each row instead
    /// The place of each pin, if not its own: places count down the left side and then down the right.
    std::vector<int> pinPlaces{};
    bool isPort = false;
    QStringList forms{}; ///< Ways to describe the block that exclude each other, such as length or angle
    std::vector<Parameter> parameters{};
    Scattering (*scattering)(const Arguments&) = nullptr;
    /// The values that describe the same block, at least at this frequency, in another form. None if it cannot tell.
    Constants (*translate)(const Block& block, const Constants& present, std::size_t form, double frequency) = nullptr;

    /// For a palette entry that is another type with values of its own, such as a capacitor: those values.
    std::map<QString, Argument> preset{};
    bool generates = false; ///< It has one pin, and adds a source to the wave that leaves it
    int formatVersion = 1;  ///< Of the first files that could hold it
    /// How many places are on the left, if not half of them.
    std::optional<int> placesOnLeft{};
    QString signature{}; ///< For a sub-circuit's type: as in Declaration
    /// Other words that find it in a search, in every language at once, with spaces between.
    QString synonyms{};
    bool takesLocalReference = false; ///< It has no reference impedance of its own, unless it is given by its Γ
    std::vector<CardSymbol> cardSymbols{};
    std::vector<BlockTerm> terms{};
    bool corrects = false; ///< A calibration: it is made from its files, and not placed from the palette
    /// For a type whose pins follow from a block's parameters, other than one for each row of a matrix.
    std::size_t (*pinsOf)(const Block&) = nullptr;

    /// A new block's parameters, without an id or a place.
    [[nodiscard]] Block newBlock() const;
    [[nodiscard]] const Parameter* parameter(const QString& key) const;
    /// The form that a block's parameters select.
    [[nodiscard]] std::size_t formOf(const Block& block) const;
    /// Whether the parameter belongs to the block's form, and no other one takes its place.
    [[nodiscard]] bool applies(const Parameter& parameter, const Block& block) const;
    /// The block described in another form: the old form's parameters go, and the new one's get initial values.
    [[nodiscard]] Block inForm(Block block, std::size_t form) const;
};

/// The `z0` that most blocks have.
[[nodiscard]] Parameter referenceParameter(const QString& label, const QString& help);
/// A `z0` that the block is matched to.
[[nodiscard]] Parameter matchedParameter();
/// A `loss` in dB.
[[nodiscard]] Parameter lossParameter(const QString& initial, Parameter::Absent absent, const QString& help);
/// "S21", or "S12,3" where an index has two digits. Rows and columns count from 0.
[[nodiscard]] QString entryName(std::size_t row, std::size_t column);

/// The row and column, from 0, in a name such as "S21", "s21" or "S12,3".
[[nodiscard]] std::optional<std::pair<std::size_t, std::size_t>> parseEntryName(const QString& name);

} // namespace scatterflow
