// Matrices as other programs put them on the clipboard.
#include "core/io/matrix_text.h"
#include "core/values/scope.h"
#include "tests/support/circuits.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

using Matrix = std::vector<Complex>;

Matrix pasted(const QString& text)
{
    Tape tape;
    const Scope scope({}, tape);
    Matrix entries;
    for (const std::vector<Value>& row : parseMatrixText(text)) {
        for (const Value& entry : row)
            entries.emplace_back(scope.read(entry, Quantity::Ratio, Range::Any).value());
    }
    return entries;
}

} // namespace

class MatrixTextTest : public QObject {
    Q_OBJECT

private slots:
    void everySourceGivesTheSameMatrix()
    {
        const Matrix wanted{0.1 + 0.25i, -1, -0.5i, 0.002 - 3i};
        for (const QString& text : QStringList{
                 "0.1+0.25i\t-1\r\n-0.5i\t0.002-3i\r\n", "0,1+0,25j\t-1\n-0,5j\t2E-03-3j",
                 "0,1+0,25i;-1\n-0,5i;0,002-3i", "\"0.1+0.25i\",-1\n-0.5i,0.002-3i", "0,1+0,25i -1\n-0,5i 0,002-3i",
                 "S = [0.1+0.25i -1; -0.5i 2e-3 - 3i];", "[0.1 + 0.25i, -1\n -0.5i, ...\n 0.002-3i]",
                 "ans =\n\n   0.1000 + 0.2500i  -1.0000 + 0.0000i\n   0.0000 - 0.5000i   0.0020 - 3.0000i\n",
                 "S =\n   1.0e-02 *\n\n 10 + 25i  -100\n 0 - 50i  0.2 - 300i",
                 "array([[ 0.1  +0.25j, -1.   +0.j  ],\n       [-0.   -0.5j ,  0.002-3.j  ]], dtype=complex64)",
                 "[[ 1.e-01+0.25j -1.e+00+0.j  ]\n [-0.   -0.5j\n   0.002-3.j  ]]",
                 "[[(0.1+0.25j), -1], [-0.5j, (0.002-3j)]]",
                 " (1.0e-01+2.5e-01j)  (-1.0e+00+0.0e+00j)\n (0.0e+00-5.0e-01j)  (2.0e-03-3.0e+00j)",
                 matrixSource("S", wanted, Language::NumPy), matrixSource("S", wanted, Language::Matlab)})
            VERIFY_NEAR(pasted(text), wanted, 1e-15);
    }

    void aBlankBeforeASignPartsEntriesOnlyInSource()
    {
        VERIFY_NEAR(pasted("[1 -2i; 3 4]"), Matrix({1, -2i, 3, 4}), 0);
        VERIFY_NEAR(pasted("-20 dB ∠ 90° 1\n0.5∠180° 0"), Matrix({0.1i, 1, -0.5, 0}), 1e-15);
        VERIFY_NEAR(pasted("\t1\t2\n1\t0.1\t0.2\n2\t0.3\t0.4"), Matrix({0.1, 0.2, 0.3, 0.4}), 0);
        VERIFY_NEAR(pasted("np.array([[0, np.exp(-1j*np.pi/2)], [0.5**2, 0]])"), Matrix({0, -1i, 0.25, 0}), 1e-15);
        VERIFY_NEAR(pasted("62,5"), Matrix(1, 62.5), 0);
        VERIFY_NEAR(pasted("1\t\n\t2"), Matrix({1, 0, 0, 2}), 0);
    }

    void whatStandsAroundTheBracketsCounts()
    {
        const double half = std::sqrt(0.5);
        VERIFY_NEAR(pasted("S = 1/sqrt(2)*[0 1; 2 0];"), Matrix({0, half, 2 * half, 0}), 1e-15);
        VERIFY_NEAR(pasted("-1j/np.sqrt(2) * np.array([[0, 1], [1, 0]])"), Matrix({0, -1i * half, -1i * half, 0}),
                    1e-15);
        VERIFY_NEAR(pasted("np.array([[1, 2], [3, 4]], dtype=complex).T / 2"), Matrix({0.5, 1.5, 1, 2}), 0);
        VERIFY_NEAR(pasted("-[1 2; 3 4].'"), Matrix({-1, -3, -2, -4}), 0);
        for (const char* text : {"[1 2i; 3 4]'", "inv([1 2; 3 4])", "[1 2; 3 4]*[1 0; 0 2]", "[1 2; 3 4]^2",
                                 "[[1, 2]*2, [3, 4]]", "[1 2; 3 4"})
            VERIFY_CONTAINS(refusalOf([&] { pasted(text); }), "only a factor");
    }

    void raggedTextIsRefused()
    {
        VERIFY_CONTAINS(refusalOf([] { pasted("1 2\n3"); }), "row 2 has a length of 1, but row 1 of 2");
        VERIFY_CONTAINS(refusalOf([] { pasted(" \n"); }), "0 rows");
        VERIFY_CONTAINS(refusalOf([] { pasted("Columns 1 through 2\n1 2"); }), "mat2str");
    }
};

QTEST_GUILESS_MAIN(MatrixTextTest)
#include "matrix_text_test.moc"
