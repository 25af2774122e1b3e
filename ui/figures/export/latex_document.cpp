// Puts the LaTeX of an exhibit's pieces together.
#include "core/symbolic/latex_text.h"
#include "ui/figures/export/output.h"

namespace scatterflow {
namespace {

using Role = Piece::Role;

/// Only those that the body uses.
QStringList packagesFor(const QString& body)
{
    QStringList lines{R"(\usepackage{amsmath})"};
    for (const auto& [sign, needed] : std::initializer_list<std::pair<const char*, const char*>>{
             {R"(\resizebox)", R"(\usepackage{graphicx})"},
             {R"(\begin{longtable})", R"(\usepackage{longtable})"},
             {R"(\begin{tikzpicture})", R"(\usepackage{tikz})"},
             {R"(\begin{circuitikz})", R"(\usepackage{circuitikz})"},
             {R"(\addlegendentry)", R"(\usepackage{pgfplots} \pgfplotsset{compat=1.16})"},
             {R"(\begin{smithchart})", R"(\usepgfplotslibrary{smithchart})"}}) {
        if (body.contains(QLatin1String(sign)))
            lines << needed;
    }
    return lines;
}

QString pagedBody(const Exhibit& exhibit)
{
    QStringList lines;
    for (const Piece& piece : exhibit.pieces) {
        if (!piece.latex)
            continue;
        if (piece.role != Role::Figure && piece.role != Role::Math) {
            lines << piece.latex();
            continue;
        }
        const QString lowered = "\\resizebox{!}{\\ifdim\\height>0.8\\textheight0.8\\textheight\\else\\height\\fi}{%\n";
        const QString box =
            piece.role == Role::Math ? R"($\displaystyle )" + piece.latex() + u'$' : lowered + piece.latex() + u'}';
        lines << "\\begin{center}\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n" + box +
                     "}\\end{center}";
    }
    return lines.join(u'\n');
}

/// One figure, or equations below each other.
QString croppedBody(const Exhibit& exhibit, bool fragment)
{
    QStringList parts;
    for (const Piece& piece : exhibit.pieces) {
        if (piece.latex)
            parts << piece.latex();
    }
    if (exhibit.pieces.front().role != Role::Math)
        return parts.join(u'\n');
    if (fragment)
        return "\\[ " + parts.join(" \\]\n\\[ ") + " \\]";
    return "$\\displaystyle\\begin{aligned}\n& " + parts.join(" \\\\\n& ") + "\n\\end{aligned}$";
}

QString beamerDocument(const Exhibit& exhibit, const QString& title)
{
    QString body;
    for (const Piece& slide : exhibit.pieces)
        body += "\\begin{frame}[plain,fragile]\n\\makebox[\\textwidth]{\\resizebox{0.96\\paperwidth}{!}{%\n" +
                slide.latex() + "}}\n\\end{frame}\n";
    return title + "\\documentclass[aspectratio=169,10pt]{beamer}\n\\usefonttheme[onlymath]{serif}\n" +
           packagesFor(body).join(u'\n') + "\n\\setbeamertemplate{navigation symbols}{}\n\\begin{document}\n" + body +
           "\\end{document}\n";
}

} // namespace

QString latexDocument(const Exhibit& exhibit, bool fragment)
{
    const QString title = exhibit.title.isEmpty() ? QString() : "% " + latexText(exhibit.title.left(200)) + u'\n';
    if (exhibit.slides && !fragment)
        return beamerDocument(exhibit, title);
    // A box holds only so many equations, and a page only so large a box.
    const bool paged = exhibit.paged || exhibit.pieces.size() > 200;
    const QString body = exhibit.paged ? pagedBody(exhibit) : croppedBody(exhibit, fragment || paged);
    const QStringList packages = packagesFor(body);
    if (fragment)
        return title + "% Needs:\n%   " + packages.join("\n%   ") + u'\n' + body + u'\n';
    if (paged)
        return title + "\\documentclass[a4paper]{article}\n\\usepackage[margin=20mm]{geometry}\n" +
               packages.join(u'\n') + "\n\\setlength{\\parindent}{0pt}\n\\begin{document}\n" + body +
               "\n\\end{document}\n";
    return title + "\\documentclass{article}\n" + packages.join(u'\n') + "\n\\begin{document}\n\\setbox0=\\hbox{%\n" +
           body +
           "}\n% The page is cut to this box, with a margin of 4pt.\n"
           "\\ifdefined\\pdfpagewidth\\else\\let\\pdfpagewidth\\pagewidth\\let\\pdfpageheight\\pageheight\\fi % "
           "LuaLaTeX\n"
           "\\pdfpagewidth=\\dimexpr\\wd0+8pt\\relax \\pdfpageheight=\\dimexpr\\ht0+\\dp0+8pt\\relax\n"
           "\\hoffset=\\dimexpr4pt-1in\\relax \\voffset=\\hoffset\n\\shipout\\box0\n\\end{document}\n";
}

} // namespace scatterflow
