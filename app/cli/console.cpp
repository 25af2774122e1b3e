#include "app/cli/console.h"

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <qt_windows.h>

#include <shellapi.h>
#else
#include <unistd.h>
#endif

namespace scatterflow::cli {
namespace {

bool putBytes(std::FILE* stream, std::string_view bytes)
{
    return std::fwrite(bytes.data(), 1, bytes.size(), stream) == bytes.size() && std::fflush(stream) == 0;
}

} // namespace

#ifdef Q_OS_WIN

namespace {

HANDLE handleOf(std::FILE* stream)
{
    return GetStdHandle(stream == stdout ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}

} // namespace

// The words that main gets are in an old code page, which has no Ω.
QStringList argumentsOf(int count, char** /*words*/)
{
    wchar_t** words = CommandLineToArgvW(GetCommandLineW(), &count);
    QStringList arguments;
    for (int i = 0; words != nullptr && i < count; ++i)
        arguments << QString::fromWCharArray(words[i]);
    LocalFree(words);
    return arguments;
}

bool isTerminal(std::FILE* stream)
{
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stream), &mode) != 0;
}

bool put(std::FILE* stream, std::string_view bytes)
{
    if (!isTerminal(stream)) {
        // Otherwise each line feed in a PDF would gain a carriage return.
        _setmode(_fileno(stream), _O_BINARY);
        return putBytes(stream, bytes);
    }
    const QString text = QString::fromUtf8(bytes);
    DWORD written = 0;
    return WriteConsoleW(handleOf(stream), text.utf16(), static_cast<DWORD>(text.size()), &written, nullptr) != 0;
}

#else

QStringList argumentsOf(int count, char** words)
{
    QStringList arguments;
    for (int i = 0; i < count; ++i)
        arguments << QString::fromUtf8(words[i]);
    return arguments;
}

bool isTerminal(std::FILE* stream)
{
    return isatty(fileno(stream)) != 0;
}

bool put(std::FILE* stream, std::string_view bytes)
{
    return putBytes(stream, bytes);
}

#endif

} // namespace scatterflow::cli
