// Shows on the terminal how far a long run has come.
#include "app/cli/command.h"

#include <QElapsedTimer>

#include <cstdio>
#include <memory>

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

namespace scatterflow::cli {
namespace {

class ProgressLine {
public:
    explicit ProgressLine(QString pattern) : m_pattern(std::move(pattern)) { m_timer.start(); }
    ~ProgressLine()
    {
        if (m_percent >= 0)
            static_cast<void>(std::fputs("\r\033[K", stderr));
    }
    Q_DISABLE_COPY_MOVE(ProgressLine)

    void show(double share)
    {
        const auto percent = static_cast<int>(share * 100);
        if (percent == m_percent || !m_timer.hasExpired(1000))
            return;
        m_percent = percent;
        static_cast<void>(std::fprintf(stderr, "\r%s", qUtf8Printable(m_pattern.arg(percent))));
    }

private:
    QString m_pattern;
    QElapsedTimer m_timer;
    int m_percent = -1;
};

bool errorsGoToTerminal()
{
#ifdef Q_OS_UNIX
    return isatty(STDERR_FILENO) != 0;
#else
    return false;
#endif
}

} // namespace

std::function<void(double)> progressOnTerminal(const QString& pattern)
{
    if (!errorsGoToTerminal())
        return {};
    return [line = std::make_shared<ProgressLine>(pattern)](double share) { line->show(share); };
}

} // namespace scatterflow::cli
